/** The form of the server's log. */
@NullMarked
package dev.assay.server.logging;

import org.jspecify.annotations.NullMarked;
