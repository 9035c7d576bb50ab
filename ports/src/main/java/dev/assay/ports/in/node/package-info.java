/** What the nodes that share a database must agree on. */
@NullMarked
package dev.assay.ports.in.node;

import org.jspecify.annotations.NullMarked;
