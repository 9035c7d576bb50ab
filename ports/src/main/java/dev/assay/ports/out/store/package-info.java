/** The stores. A method that changes something returns only once the change, with its audit event, is on disk. */
@NullMarked
package dev.assay.ports.out.store;

import org.jspecify.annotations.NullMarked;
