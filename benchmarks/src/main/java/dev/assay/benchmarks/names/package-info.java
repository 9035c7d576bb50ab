/** The identifier check beside a baseline built on Guava. */
@NullMarked
package dev.assay.benchmarks.names;

import org.jspecify.annotations.NullMarked;
