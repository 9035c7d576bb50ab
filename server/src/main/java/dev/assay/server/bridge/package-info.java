/** {@code assay bridge}: running a Bridge, and registering one. */
@NullMarked
package dev.assay.server.bridge;

import org.jspecify.annotations.NullMarked;
