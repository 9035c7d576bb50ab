/** Certificates once they are signed, and the authorities that sign them. */
@NullMarked
package dev.assay.domain.certificate;

import org.jspecify.annotations.NullMarked;
