/** What an organisation's administrators can switch while the server runs. */
@NullMarked
package dev.assay.domain.settings;

import org.jspecify.annotations.NullMarked;
