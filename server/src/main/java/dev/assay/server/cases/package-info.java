/** The command that runs test cases against policies. */
@NullMarked
package dev.assay.server.cases;

import org.jspecify.annotations.NullMarked;
