/** Finds rules that contradict each other, or that can never do their job. */
@NullMarked
package dev.assay.domain.lint;

import org.jspecify.annotations.NullMarked;
