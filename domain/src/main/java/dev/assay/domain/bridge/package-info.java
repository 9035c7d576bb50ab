/** Bridges, which carry the connections of hosts that cannot reach the server. */
@NullMarked
package dev.assay.domain.bridge;

import org.jspecify.annotations.NullMarked;
