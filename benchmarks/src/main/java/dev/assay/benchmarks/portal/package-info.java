/** How quick the portal's lists are on a large archive. */
@NullMarked
package dev.assay.benchmarks.portal;

import org.jspecify.annotations.NullMarked;
