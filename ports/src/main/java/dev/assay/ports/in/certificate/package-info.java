/** Finding and revoking certificates. */
@NullMarked
package dev.assay.ports.in.certificate;

import org.jspecify.annotations.NullMarked;
