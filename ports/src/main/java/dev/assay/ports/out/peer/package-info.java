/** The CT logs and upstream CAs that an order may wait on. */
@NullMarked
package dev.assay.ports.out.peer;

import org.jspecify.annotations.NullMarked;
