/** The server's configuration file, assay.yaml, with one reader for each section. */
@NullMarked
package dev.assay.adapters.yaml.config;

import org.jspecify.annotations.NullMarked;
