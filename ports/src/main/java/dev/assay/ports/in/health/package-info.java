/** Reporting the server's state. */
@NullMarked
package dev.assay.ports.in.health;

import org.jspecify.annotations.NullMarked;
