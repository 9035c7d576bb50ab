/** Orders: requests on record, with their decisions. */
@NullMarked
package dev.assay.domain.order;

import org.jspecify.annotations.NullMarked;
