/** The API's description of itself, whose YAML sources are the resources of this package. */
@NullMarked
package dev.assay.adapters.http.openapi;

import org.jspecify.annotations.NullMarked;
