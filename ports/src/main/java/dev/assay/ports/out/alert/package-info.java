/** Where alerts go beside the list. */
@NullMarked
package dev.assay.ports.out.alert;

import org.jspecify.annotations.NullMarked;
