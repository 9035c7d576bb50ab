/** The Dagger graph. Each module wires one concept: its stores, use cases, routes and chores. */
@NullMarked
package dev.assay.server.wiring;

import org.jspecify.annotations.NullMarked;
