/** The courier's configuration file, checked whole before anything is done. */
@NullMarked
package dev.assay.courier.config;

import org.jspecify.annotations.NullMarked;
