/** Policies, and the index that finds those which apply to a request. */
@NullMarked
package dev.assay.domain.policy;

import org.jspecify.annotations.NullMarked;
