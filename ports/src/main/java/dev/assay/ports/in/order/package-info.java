/** The one path that every certificate request takes. */
@NullMarked
package dev.assay.ports.in.order;

import org.jspecify.annotations.NullMarked;
