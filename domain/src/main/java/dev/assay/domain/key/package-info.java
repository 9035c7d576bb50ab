/** Public keys, and the checks that refuse weak ones. */
@NullMarked
package dev.assay.domain.key;

import org.jspecify.annotations.NullMarked;
