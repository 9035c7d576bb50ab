/** Raising, reading and delivering alerts. */
@NullMarked
package dev.assay.ports.in.alert;

import org.jspecify.annotations.NullMarked;
