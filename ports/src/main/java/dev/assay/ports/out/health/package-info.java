/** How parts of the server report their state. */
@NullMarked
package dev.assay.ports.out.health;

import org.jspecify.annotations.NullMarked;
