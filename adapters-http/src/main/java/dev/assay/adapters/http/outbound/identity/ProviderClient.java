package dev.assay.adapters.http.outbound.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Calls to identity providers, bounded in time, size and number, since strangers can cause them. No redirect is followed. */
final class ProviderClient {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
    private static final int LARGEST_ANSWER = 1 << 20;
    private static final int MOST_AT_ONCE = 32;

    private final Semaphore calls = new Semaphore(MOST_AT_ONCE, true);

    /** A status and a body, which may hold credentials. */
    record Reply(int status, String body) {
        @Override
        public String toString() {
            return "HTTP " + status;
        }
    }

    /** Made on first use, as most servers never need it. */
    private static final class Shared {
        static final HttpClient CLIENT = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(TIME_LIMIT)
                .build();
    }

    Reply send(HttpRequest.Builder request) throws IOException {
        try {
            if (!calls.tryAcquire(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS)) {
                throw new IOException("too many calls are waiting");
            }
            try {
                return exchange(request.header("User-Agent", "assay").build());
            } finally {
                calls.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }

    private static Reply exchange(HttpRequest request) throws IOException, InterruptedException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> response = Shared.CLIENT.sendAsync(
                request,
                HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> chunk.ifPresent(bytes -> {
                    if (body.size() <= LARGEST_ANSWER) {
                        body.writeBytes(bytes);
                    }
                })));
        try {
            int status = response.get(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS).statusCode();
            if (body.size() > LARGEST_ANSWER) {
                throw new IOException("the answer is past the limit of 1 MiB");
            }
            return new Reply(status, body.toString(UTF_8));
        } catch (TimeoutException e) {
            throw new IOException("no answer within " + TIME_LIMIT.toSeconds() + " s", e);
        } catch (ExecutionException e) {
            throw new IOException(String.valueOf(e.getCause()), e);
        } finally {
            response.cancel(true);
        }
    }
}
