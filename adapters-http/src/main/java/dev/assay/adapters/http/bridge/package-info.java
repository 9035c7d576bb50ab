/** The Bridge daemon: it takes CONNECT requests and carries them to its one upstream. */
@NullMarked
package dev.assay.adapters.http.bridge;

import org.jspecify.annotations.NullMarked;
