/** The server's REST API, and the HTTP beneath it: trust, proxies, time-outs and retries. */
@NullMarked
package dev.assay.courier.api;

import org.jspecify.annotations.NullMarked;
