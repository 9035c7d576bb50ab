/** What the use cases need from cryptography. */
@NullMarked
package dev.assay.ports.out.pki;

import org.jspecify.annotations.NullMarked;
