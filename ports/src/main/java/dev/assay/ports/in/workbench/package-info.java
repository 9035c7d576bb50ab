/** Asks what policies do, or would do: explaining, linting, testing and replaying. Nothing here changes anything. */
@NullMarked
package dev.assay.ports.in.workbench;

import org.jspecify.annotations.NullMarked;
