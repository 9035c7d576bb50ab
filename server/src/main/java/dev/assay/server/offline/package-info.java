/** The commands that need no server. */
@NullMarked
package dev.assay.server.offline;

import org.jspecify.annotations.NullMarked;
