/** The backup file: every table of one moment, in a form that either database can be filled from. */
@NullMarked
package dev.assay.adapters.persistence.backup;

import org.jspecify.annotations.NullMarked;
