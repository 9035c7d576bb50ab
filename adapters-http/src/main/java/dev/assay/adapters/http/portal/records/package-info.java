/** The portal's pages about orders and certificates. */
@NullMarked
package dev.assay.adapters.http.portal.records;

import org.jspecify.annotations.NullMarked;
