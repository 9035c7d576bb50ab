/** The entry point of the {@code assay} command. */
@NullMarked
package dev.assay.server;

import org.jspecify.annotations.NullMarked;
