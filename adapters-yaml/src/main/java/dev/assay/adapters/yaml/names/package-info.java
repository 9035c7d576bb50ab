/** The block list and challenge allow-list files, and their reloading. */
@NullMarked
package dev.assay.adapters.yaml.names;

import org.jspecify.annotations.NullMarked;
