/** What a requester may ask for. */
@NullMarked
package dev.assay.domain.grant;

import org.jspecify.annotations.NullMarked;
