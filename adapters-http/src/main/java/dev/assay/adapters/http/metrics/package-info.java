/** What the server counts, in Prometheus's format. */
@NullMarked
package dev.assay.adapters.http.metrics;

import org.jspecify.annotations.NullMarked;
