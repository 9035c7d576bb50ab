/** Private keys as JSON Web Encryption (RFC 7516). */
@NullMarked
package dev.assay.adapters.http.jwe;

import org.jspecify.annotations.NullMarked;
