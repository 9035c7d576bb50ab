/** The rules that a policy can hold, one to a file, and the catalogue that describes them. */
@NullMarked
package dev.assay.domain.rule;

import org.jspecify.annotations.NullMarked;
