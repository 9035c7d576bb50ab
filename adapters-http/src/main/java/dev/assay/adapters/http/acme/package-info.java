/** The ACME front door (RFC 8555): signed requests in, the protocol's JSON out. */
@NullMarked
package dev.assay.adapters.http.acme;

import org.jspecify.annotations.NullMarked;
