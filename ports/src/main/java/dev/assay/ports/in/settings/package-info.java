/** Reading and changing the organisation's settings. */
@NullMarked
package dev.assay.ports.in.settings;

import org.jspecify.annotations.NullMarked;
