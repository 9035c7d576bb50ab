package dev.assay.courier.api;

import dev.assay.domain.text.Bytes;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The {@code api} section.
 *
 * @param baseUrl has no slash at its end
 * @param roots reads the roots to trust, which only a run that connects needs; none means the system's
 * @param orderWait how long one run polls an order that is not ready
 * @param bridge carries every connection to the server, in place of any proxy
 */
public record ApiSettings(
        URI baseUrl,
        Supplier<List<Bytes>> roots,
        Duration timeout,
        int retries,
        Duration orderWait,
        @Nullable HttpProxy bridge) {

    public URI url(String path) {
        return URI.create(baseUrl + path);
    }
}
