/** Policies as YAML and JSON files. */
@NullMarked
package dev.assay.adapters.yaml.policy;

import org.jspecify.annotations.NullMarked;
