/** Reads CSRs, keys and certificates as people save them, and signs certificates. */
@NullMarked
package dev.assay.adapters.pki;

import org.jspecify.annotations.NullMarked;
