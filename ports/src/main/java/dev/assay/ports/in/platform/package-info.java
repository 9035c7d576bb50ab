/** Orders for which the server makes the key. */
@NullMarked
package dev.assay.ports.in.platform;

import org.jspecify.annotations.NullMarked;
