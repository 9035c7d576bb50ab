/** The courier's run with nothing to do. */
@NullMarked
package dev.assay.benchmarks.courier;

import org.jspecify.annotations.NullMarked;
