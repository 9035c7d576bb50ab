/** The machine that the courier runs on: its environment, clock, shell and terminal. */
@NullMarked
package dev.assay.courier.host;

import org.jspecify.annotations.NullMarked;
