/** The people who sign in to the portal. */
@NullMarked
package dev.assay.domain.user;

import org.jspecify.annotations.NullMarked;
