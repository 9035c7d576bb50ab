/** Puts a key and its certificate on disk so that they switch together, and keeps the courier's state beside them. */
@NullMarked
package dev.assay.courier.install;

import org.jspecify.annotations.NullMarked;
