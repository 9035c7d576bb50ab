/** The data directory and the files in it. */
@NullMarked
package dev.assay.server.data;

import org.jspecify.annotations.NullMarked;
