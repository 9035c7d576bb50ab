/** The courier's commands, one to a file. */
@NullMarked
package dev.assay.courier.cli;

import org.jspecify.annotations.NullMarked;
