/** Things that an operator should hear of. */
@NullMarked
package dev.assay.domain.alert;

import org.jspecify.annotations.NullMarked;
