package dev.assay.adapters.http.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLHandshakeException;

/** Sends requests that are safe to repeat, and reads each answer whole within one limit of time and one of size. */
public final class BoundedClient {
    private static final int KIB_IN_MIB = 1024;
    private static final int ATTEMPTS = 3;

    private final HttpClient http;
    private final Duration timeLimit;
    private final int largestKib;

    /** An answer, which may hold credentials. */
    public record Reply(int status, HttpHeaders headers, String body) {
        @Override
        public String toString() {
            return "HTTP " + status;
        }
    }

    /** Takes answers of up to 1 MiB. */
    public BoundedClient(HttpClient http, Duration timeLimit) {
        this(http, timeLimit, KIB_IN_MIB);
    }

    public BoundedClient(HttpClient http, Duration timeLimit, int largestKib) {
        this.largestKib = largestKib;
        this.http = http;
        this.timeLimit = timeLimit;
    }

    /** A peer may close a kept connection just as it is used again, and the JDK then repeats only a GET. */
    public Reply send(HttpRequest request) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + timeLimit.toNanos();
        for (int attempt = 1; ; attempt++) {
            try {
                return exchange(request, deadline);
            } catch (TimeoutException e) {
                throw new IOException("no answer within " + timeLimit.toSeconds() + " s", e);
            } catch (ExecutionException e) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                if (attempt == ATTEMPTS || !wasDropped(cause)) {
                    throw new IOException(Objects.requireNonNullElse(cause.getMessage(), "no connection"), cause);
                }
            }
        }
    }

    /** A request's own time limit would end with the headers, and let a peer stall after them. */
    private Reply exchange(HttpRequest request, long deadline)
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        int largest = largestKib << 10;
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> response = http.sendAsync(
                request,
                HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> chunk.ifPresent(bytes -> {
                    if (body.size() <= largest) {
                        body.writeBytes(bytes);
                    }
                })));
        try {
            HttpResponse<Void> head = response.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            if (body.size() > largest) {
                throw new IOException("the answer is past the limit of "
                        + (largestKib == KIB_IN_MIB ? "1 MiB" : largestKib + " KiB"));
            }
            return new Reply(head.statusCode(), head.headers(), body.toString(UTF_8));
        } finally {
            response.cancel(true);
        }
    }

    private static boolean wasDropped(Throwable failure) {
        return failure instanceof IOException
                && !(failure instanceof HttpTimeoutException
                        || failure instanceof ConnectException
                        || failure instanceof SSLHandshakeException);
    }
}
