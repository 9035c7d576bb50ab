/** Checks of the signatures and tokens with which couriers prove who they are. */
@NullMarked
package dev.assay.ports.out.identity;

import org.jspecify.annotations.NullMarked;
