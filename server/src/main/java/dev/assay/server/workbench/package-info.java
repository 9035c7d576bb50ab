/** The commands that ask what policies do, or would do. */
@NullMarked
package dev.assay.server.workbench;

import org.jspecify.annotations.NullMarked;
