/** Reads text, YAML and JSON files as people save them, with errors that name the file, the line and the key. */
@NullMarked
package dev.assay.adapters.yaml.text;

import org.jspecify.annotations.NullMarked;
