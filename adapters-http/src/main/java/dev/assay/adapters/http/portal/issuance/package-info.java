/** The portal's pages about who asks for certificates, and who signs them. */
@NullMarked
package dev.assay.adapters.http.portal.issuance;

import org.jspecify.annotations.NullMarked;
