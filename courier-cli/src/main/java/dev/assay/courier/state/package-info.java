/** What the courier remembers between runs, and the files it finds in an output directory. */
@NullMarked
package dev.assay.courier.state;

import org.jspecify.annotations.NullMarked;
