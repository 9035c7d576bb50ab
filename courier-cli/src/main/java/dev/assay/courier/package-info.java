/** The entry point of the courier, which keeps a host's certificates current. */
@NullMarked
package dev.assay.courier;

import org.jspecify.annotations.NullMarked;
