/** Prints what makes a system's scheduler run the courier every 12 hours. */
@NullMarked
package dev.assay.courier.schedule;

import org.jspecify.annotations.NullMarked;
