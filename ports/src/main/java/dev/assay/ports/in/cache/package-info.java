/** Values built from stored configuration and kept until it changes. */
@NullMarked
package dev.assay.ports.in.cache;

import org.jspecify.annotations.NullMarked;
