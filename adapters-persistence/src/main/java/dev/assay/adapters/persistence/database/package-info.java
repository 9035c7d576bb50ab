/** The connection to the database: opening, migrating, reading, and writing durably. */
@NullMarked
package dev.assay.adapters.persistence.database;

import org.jspecify.annotations.NullMarked;
