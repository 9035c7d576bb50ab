/** The client of upstream ACME CAs, and the ways in which it answers dns-01. */
@NullMarked
package dev.assay.adapters.http.outbound.upstream;

import org.jspecify.annotations.NullMarked;
