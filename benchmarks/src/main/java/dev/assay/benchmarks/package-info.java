/** The entry point of {@code benchmarks/run}. */
@NullMarked
package dev.assay.benchmarks;

import org.jspecify.annotations.NullMarked;
