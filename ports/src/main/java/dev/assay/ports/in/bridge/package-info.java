/** Registering Bridges, and recognising them when they call. */
@NullMarked
package dev.assay.ports.in.bridge;

import org.jspecify.annotations.NullMarked;
