/** Backing a running server up. */
@NullMarked
package dev.assay.ports.in.backup;

import org.jspecify.annotations.NullMarked;
