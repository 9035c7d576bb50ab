/** The JSON conventions of the API. */
@NullMarked
package dev.assay.adapters.http.json;

import org.jspecify.annotations.NullMarked;
