/** The stores, in SQL that H2 and PostgreSQL both take. */
@NullMarked
package dev.assay.adapters.persistence.store;

import org.jspecify.annotations.NullMarked;
