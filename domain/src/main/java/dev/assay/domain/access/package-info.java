/** Who is asking, and what they may do. */
@NullMarked
package dev.assay.domain.access;

import org.jspecify.annotations.NullMarked;
