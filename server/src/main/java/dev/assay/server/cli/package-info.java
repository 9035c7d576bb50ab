/** What all commands share: exit codes and the forms of their output. */
@NullMarked
package dev.assay.server.cli;

import org.jspecify.annotations.NullMarked;
