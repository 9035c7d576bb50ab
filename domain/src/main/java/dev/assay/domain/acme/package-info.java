/** The objects of ACME (RFC 8555) and the rules of their states. */
@NullMarked
package dev.assay.domain.acme;

import org.jspecify.annotations.NullMarked;
