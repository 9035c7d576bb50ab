/** Requested names taken apart, and the sets of domains and networks that policies and grants match them against. */
@NullMarked
package dev.assay.domain.scope;

import org.jspecify.annotations.NullMarked;
