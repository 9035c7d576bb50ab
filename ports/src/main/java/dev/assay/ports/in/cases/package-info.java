/** Test cases for policies: a request, its circumstances, and the decision that it should get. */
@NullMarked
package dev.assay.ports.in.cases;

import org.jspecify.annotations.NullMarked;
