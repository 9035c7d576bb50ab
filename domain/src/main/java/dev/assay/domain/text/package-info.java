/** Text as people write and save it, and the error that tells them what is wrong with it. */
@NullMarked
package dev.assay.domain.text;

import org.jspecify.annotations.NullMarked;
