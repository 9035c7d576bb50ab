/** Calls to couriers' identity providers, and the checks of their signatures. */
@NullMarked
package dev.assay.adapters.http.outbound.identity;

import org.jspecify.annotations.NullMarked;
