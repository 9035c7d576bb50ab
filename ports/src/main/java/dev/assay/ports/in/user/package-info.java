/** Local users: their records, passwords and sessions. */
@NullMarked
package dev.assay.ports.in.user;

import org.jspecify.annotations.NullMarked;
