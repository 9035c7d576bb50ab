/** The decision beside the one signature check that every order needs anyway. */
@NullMarked
package dev.assay.benchmarks.policy;

import org.jspecify.annotations.NullMarked;
