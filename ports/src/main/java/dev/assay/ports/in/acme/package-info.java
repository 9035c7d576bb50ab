/** The use cases of the ACME server, and the administration of its accounts. */
@NullMarked
package dev.assay.ports.in.acme;

import org.jspecify.annotations.NullMarked;
