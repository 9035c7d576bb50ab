/** Durable issuance, as whole processes on loopback. */
@NullMarked
package dev.assay.benchmarks.issue;

import org.jspecify.annotations.NullMarked;
