/** Keeping the policies that are in force. */
@NullMarked
package dev.assay.ports.in.policy;

import org.jspecify.annotations.NullMarked;
