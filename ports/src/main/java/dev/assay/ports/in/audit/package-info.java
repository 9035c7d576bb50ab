/** Reading the audit log. */
@NullMarked
package dev.assay.ports.in.audit;

import org.jspecify.annotations.NullMarked;
