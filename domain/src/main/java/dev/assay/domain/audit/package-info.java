/** The record of who did what. */
@NullMarked
package dev.assay.domain.audit;

import org.jspecify.annotations.NullMarked;
