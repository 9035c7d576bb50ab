/** Reads the files of test cases for policies. */
@NullMarked
package dev.assay.adapters.yaml.cases;

import org.jspecify.annotations.NullMarked;
