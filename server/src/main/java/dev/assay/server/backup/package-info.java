/** The commands that take a backup and restore one. */
@NullMarked
package dev.assay.server.backup;

import org.jspecify.annotations.NullMarked;
