/** The portal's first page, and its alerts. */
@NullMarked
package dev.assay.adapters.http.portal.overview;

import org.jspecify.annotations.NullMarked;
