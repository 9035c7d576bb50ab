/** Calls that the server makes to others. */
@NullMarked
package dev.assay.adapters.http.outbound;

import org.jspecify.annotations.NullMarked;
