/** Brings one certificate up to date: the key, the order, the checks, the install and the hooks. */
@NullMarked
package dev.assay.courier.renewal;

import org.jspecify.annotations.NullMarked;
