/** Which DNS names, IP addresses and e-mail addresses may have a certificate. */
@NullMarked
package dev.assay.domain.identifier;

import org.jspecify.annotations.NullMarked;
