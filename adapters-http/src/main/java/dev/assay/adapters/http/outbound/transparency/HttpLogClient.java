package dev.assay.adapters.http.outbound.transparency;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.outbound.BoundedClient;
import dev.assay.domain.certificate.SignedTimestamp;
import dev.assay.domain.certificate.TransparencyLog;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.peer.LogClient;
import dev.assay.ports.out.peer.PeerException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Calls {@code add-pre-chain} (RFC 6962, section 4.2). */
public final class HttpLogClient implements LogClient {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(15);
    private static final Set<Integer> BUSY = Set.of(408, 429, 503);
    private static final int ATTEMPTS = 3;
    private static final int LONGEST_WAIT_SECONDS = 5;
    private static final int LARGEST_ANSWER_KIB = 8;

    /** All logs are asked at once. The workers on orders bound the number of these threads. */
    private final Executor callers = Executors.newCachedThreadPool(call -> {
        Thread thread = new Thread(call, "ct-log");
        thread.setDaemon(true);
        return thread;
    });

    private @Nullable BoundedClient http;

    @Override
    public CompletableFuture<SignedTimestamp> submit(TransparencyLog log, List<Bytes> chain) {
        List<String> encoded = chain.stream()
                .map(der -> Base64.getEncoder().encodeToString(der.toArray()))
                .toList();
        HttpRequest request = HttpRequest.newBuilder(URI.create(log.url() + "/ct/v1/add-pre-chain"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.write(Map.of("chain", encoded))))
                .build();
        return CompletableFuture.supplyAsync(() -> ask(request), callers)
                .orTimeout(TIME_LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                .exceptionally(failure -> {
                    throw explained(
                            failure instanceof CompletionException ? requireNonNull(failure.getCause()) : failure);
                });
    }

    private SignedTimestamp ask(HttpRequest request) {
        long deadline = System.nanoTime() + TIME_LIMIT.toNanos();
        try {
            for (int attempt = 1; ; attempt++) {
                BoundedClient.Reply reply = http().send(request);
                if (reply.status() == 200) {
                    return timestamp(reply.body().getBytes(UTF_8));
                }
                int wait = reply.headers()
                        .firstValue("Retry-After")
                        .filter(text -> text.matches("[0-9]{1,9}"))
                        .map(Integer::parseInt)
                        .orElse(attempt);
                boolean inTime =
                        wait <= LONGEST_WAIT_SECONDS && TimeUnit.SECONDS.toNanos(wait) < deadline - System.nanoTime();
                if (!BUSY.contains(reply.status()) || attempt == ATTEMPTS || !inTime) {
                    throw PeerException.permanent("it answered " + reply.status() + reason(reply), null);
                }
                TimeUnit.SECONDS.sleep(wait);
            }
        } catch (IOException e) {
            throw PeerException.permanent("it gave no SCT (" + e.getMessage() + ")", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw PeerException.temporary("the submission was interrupted", e);
        }
    }

    /** Made on first use, since most servers have no logs and a client is slow to start. */
    private synchronized BoundedClient http() {
        if (http == null) {
            http = new BoundedClient(
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build(),
                    TIME_LIMIT,
                    LARGEST_ANSWER_KIB);
        }
        return http;
    }

    /** A log says in plain text why it refuses a chain, as when it does not accept the root. */
    private static String reason(BoundedClient.Reply reply) {
        String text = reply.body().strip();
        return text.isEmpty() ? "" : " " + Printable.quoted(text);
    }

    private static SignedTimestamp timestamp(byte[] body) {
        JsonNode sct = Json.read("its answer", body);
        long time = sct.path("timestamp").asLong(-1);
        if (sct.path("sct_version").asInt(-1) != 0 || time < 0) {
            throw PeerException.permanent("its answer is not an SCT of version 1", null);
        }
        return new SignedTimestamp(bytes(sct, "id"), time, bytes(sct, "extensions"), bytes(sct, "signature"));
    }

    private static Bytes bytes(JsonNode sct, String field) {
        return Bytes.of(Base64.getDecoder().decode(sct.path(field).asText("")));
    }

    private static PeerException explained(Throwable failure) {
        if (failure instanceof PeerException known) {
            return known;
        }
        return PeerException.permanent(
                failure instanceof TimeoutException
                        ? "it gave no SCT (no answer within " + TIME_LIMIT.toSeconds() + " s)"
                        : "its answer is not an SCT",
                failure);
    }
}
