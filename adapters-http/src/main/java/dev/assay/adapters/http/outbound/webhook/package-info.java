/** Sends alerts to a webhook. */
@NullMarked
package dev.assay.adapters.http.outbound.webhook;

import org.jspecify.annotations.NullMarked;
