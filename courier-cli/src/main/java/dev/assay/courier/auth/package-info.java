/** How the courier proves who it is: one class for each method, and the session that trades its proof for a token. */
@NullMarked
package dev.assay.courier.auth;

import org.jspecify.annotations.NullMarked;
