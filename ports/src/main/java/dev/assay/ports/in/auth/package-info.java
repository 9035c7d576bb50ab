/** Turning proofs of identity into tokens, and tokens into requesters. */
@NullMarked
package dev.assay.ports.in.auth;

import org.jspecify.annotations.NullMarked;
