/** Starting and stopping the server. */
@NullMarked
package dev.assay.server.serve;

import org.jspecify.annotations.NullMarked;
