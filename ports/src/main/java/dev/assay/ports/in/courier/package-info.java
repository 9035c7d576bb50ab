/** Registering couriers. */
@NullMarked
package dev.assay.ports.in.courier;

import org.jspecify.annotations.NullMarked;
