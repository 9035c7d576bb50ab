/** Which ACME challenges may prove control of an identifier. */
@NullMarked
package dev.assay.domain.challenge;

import org.jspecify.annotations.NullMarked;
