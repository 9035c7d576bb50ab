/** The client of Certificate Transparency logs. */
@NullMarked
package dev.assay.adapters.http.outbound.transparency;

import org.jspecify.annotations.NullMarked;
