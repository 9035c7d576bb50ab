/** The decision on a request: the baseline, the grants and every rule of every policy that applies. */
@NullMarked
package dev.assay.domain.decision;

import org.jspecify.annotations.NullMarked;
