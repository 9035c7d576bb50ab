/** The commands that administer a running server through its REST API. */
@NullMarked
package dev.assay.server.admin;

import org.jspecify.annotations.NullMarked;
