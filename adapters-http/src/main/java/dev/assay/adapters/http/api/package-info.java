/** The REST API. A handler reads the request, calls one use case and writes the answer. */
@NullMarked
package dev.assay.adapters.http.api;

import org.jspecify.annotations.NullMarked;
