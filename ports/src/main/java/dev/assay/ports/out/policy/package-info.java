/** The text form of policies. */
@NullMarked
package dev.assay.ports.out.policy;

import org.jspecify.annotations.NullMarked;
