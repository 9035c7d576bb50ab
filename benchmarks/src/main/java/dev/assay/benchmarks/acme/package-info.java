/** Complete ACME orders, beside pebble. */
@NullMarked
package dev.assay.benchmarks.acme;

import org.jspecify.annotations.NullMarked;
