/** What all suites share: rows, JMH, processes and load. */
@NullMarked
package dev.assay.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
