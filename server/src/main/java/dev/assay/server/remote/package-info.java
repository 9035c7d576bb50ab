/** How commands reach a running server and print its answers. */
@NullMarked
package dev.assay.server.remote;

import org.jspecify.annotations.NullMarked;
