/** A request as it was sent, and as rules and the signer see it. */
@NullMarked
package dev.assay.domain.request;

import org.jspecify.annotations.NullMarked;
