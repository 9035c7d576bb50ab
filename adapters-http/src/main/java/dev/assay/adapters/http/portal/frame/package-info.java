/** What every page of the portal stands on: sessions, forms, guards and rendering. */
@NullMarked
package dev.assay.adapters.http.portal.frame;

import org.jspecify.annotations.NullMarked;
