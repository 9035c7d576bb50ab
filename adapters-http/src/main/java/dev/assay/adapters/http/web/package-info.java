/** The web server that every front door shares. */
@NullMarked
package dev.assay.adapters.http.web;

import org.jspecify.annotations.NullMarked;
