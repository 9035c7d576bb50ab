/** The state of the whole CA at a glance, derived from its orders. */
@NullMarked
package dev.assay.ports.in.overview;

import org.jspecify.annotations.NullMarked;
