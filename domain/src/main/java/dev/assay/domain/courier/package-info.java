/** Couriers as the server knows them, and the checks of their proofs of identity. */
@NullMarked
package dev.assay.domain.courier;

import org.jspecify.annotations.NullMarked;
