package dev.assay.adapters.http.outbound.transparency;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.domain.certificate.SignedTimestamp;
import dev.assay.domain.certificate.TransparencyLog;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.peer.LogClient;
import dev.assay.ports.out.peer.PeerException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Calls {@code add-pre-chain} (RFC 6962, section 4.2). */
public final class HttpLogClient implements LogClient {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(15);
    private static final Set<Integer> BUSY = Set.of(408, 429, 503);
    private static final int ATTEMPTS = 3;
    private static final int LONGEST_WAIT_SECONDS = 5;
    private static final int MAX_ANSWER_BYTES = 8 << 10;

    private @Nullable HttpClient http;

    @Override
    public CompletableFuture<SignedTimestamp> submit(TransparencyLog log, List<Bytes> chain) {
        List<String> encoded = chain.stream()
                .map(der -> Base64.getEncoder().encodeToString(der.toArray()))
                .toList();
        HttpRequest request = HttpRequest.newBuilder(URI.create(log.url() + "/ct/v1/add-pre-chain"))
                .timeout(TIME_LIMIT)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.write(Map.of("chain", encoded))))
                .build();
        return send(request, 1)
                .orTimeout(TIME_LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                .exceptionally(failure -> {
                    throw explained(
                            failure instanceof CompletionException ? requireNonNull(failure.getCause()) : failure);
                });
    }

    private CompletableFuture<SignedTimestamp> send(HttpRequest request, int attempt) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        return http().sendAsync(
                        request,
                        HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> chunk.ifPresent(bytes -> {
                            if (body.size() + bytes.length > MAX_ANSWER_BYTES) {
                                throw PeerException.permanent("its answer is larger than the limit of 8 KiB", null);
                            }
                            body.writeBytes(bytes);
                        })))
                .thenCompose(response -> {
                    if (response.statusCode() == 200) {
                        return CompletableFuture.completedFuture(timestamp(body.toByteArray()));
                    }
                    int wait = response.headers()
                            .firstValue("Retry-After")
                            .filter(text -> text.matches("[0-9]{1,9}"))
                            .map(Integer::parseInt)
                            .orElse(attempt);
                    if (!BUSY.contains(response.statusCode()) || attempt == ATTEMPTS || wait > LONGEST_WAIT_SECONDS) {
                        throw PeerException.permanent("it answered " + response.statusCode() + reason(body), null);
                    }
                    return CompletableFuture.runAsync(
                                    () -> {}, CompletableFuture.delayedExecutor(wait, TimeUnit.SECONDS))
                            .thenCompose(waited -> send(request, attempt + 1));
                });
    }

    /** Made on first use, since most servers have no logs and a client is slow to start. */
    private synchronized HttpClient http() {
        if (http == null) {
            http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        }
        return http;
    }

    /** A log says in plain text why it refuses a chain, as when it does not accept the root. */
    private static String reason(ByteArrayOutputStream body) {
        String text = body.toString(UTF_8).strip();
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
        if (failure.getCause() instanceof PeerException known) {
            return known;
        }
        boolean silent = failure instanceof IOException || failure instanceof TimeoutException;
        return PeerException.permanent(
                silent ? "it did not answer (" + failure.getClass().getSimpleName() + ")" : "its answer is not an SCT",
                failure);
    }
}
