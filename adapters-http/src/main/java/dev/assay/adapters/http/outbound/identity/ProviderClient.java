package dev.assay.adapters.http.outbound.identity;

import dev.assay.adapters.http.outbound.BoundedClient;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Calls to identity providers, bounded in time, size and number, since strangers can cause them. No redirect is followed. */
final class ProviderClient {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
    private static final int MOST_AT_ONCE = 32;

    private final Semaphore calls = new Semaphore(MOST_AT_ONCE, true);

    /** Made on first use, as most servers never need it. */
    private static final class Shared {
        static final BoundedClient CLIENT = new BoundedClient(
                HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .connectTimeout(TIME_LIMIT)
                        .build(),
                TIME_LIMIT);
    }

    BoundedClient.Reply send(HttpRequest.Builder request) throws IOException {
        try {
            if (!calls.tryAcquire(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS)) {
                throw new IOException("too many calls are waiting");
            }
            try {
                return Shared.CLIENT.send(request.header("User-Agent", "assay").build());
            } finally {
                calls.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }
}
