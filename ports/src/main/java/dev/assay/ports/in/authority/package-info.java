/** The CAs: making, importing and opening them. */
@NullMarked
package dev.assay.ports.in.authority;

import org.jspecify.annotations.NullMarked;
