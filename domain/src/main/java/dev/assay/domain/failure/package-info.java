/** Why an operation, as opposed to a certificate request, was not carried out. */
@NullMarked
package dev.assay.domain.failure;

import org.jspecify.annotations.NullMarked;
