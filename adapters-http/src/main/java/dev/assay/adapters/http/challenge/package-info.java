/** Validates ACME challenges over DNS, HTTP and TLS. */
@NullMarked
package dev.assay.adapters.http.challenge;

import org.jspecify.annotations.NullMarked;
