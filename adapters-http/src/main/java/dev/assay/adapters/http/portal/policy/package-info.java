/** The portal's policy pages: the editor and the workbench. */
@NullMarked
package dev.assay.adapters.http.portal.policy;

import org.jspecify.annotations.NullMarked;
