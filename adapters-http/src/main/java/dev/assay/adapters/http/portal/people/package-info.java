/** The portal's pages about the server's own people and settings. */
@NullMarked
package dev.assay.adapters.http.portal.people;

import org.jspecify.annotations.NullMarked;
