/** What the ACME server needs: its stores, and a way to look at the network. */
@NullMarked
package dev.assay.ports.out.acme;

import org.jspecify.annotations.NullMarked;
