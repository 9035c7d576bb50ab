package dev.assay.conformance.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** Orders certificates without pause, and remembers every one that was acknowledged. */
final class Customers implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final int THREADS = 6;
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMillis(20);

    private final Map<String, String> acknowledged = new ConcurrentHashMap<>();
    private final Map<Integer, AtomicInteger> statuses = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final List<CompletableFuture<Void>> running = new ArrayList<>();
    private volatile boolean stopped;

    /** Starts ordering, spread over the nodes. */
    Customers(Api... nodes) {
        for (int i = 0; i < THREADS; i++) {
            Api node = nodes[i % nodes.length];
            String csr = Csrs.of("customer" + i + ".example.com");
            running.add(CompletableFuture.runAsync(() -> keepOrdering(node, csr), threads));
        }
    }

    /** Waits until that many more have been answered with the status. */
    void awaitMore(int status, int more) {
        int goal = count(status).get() + more;
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(10))
                .untilAsserted(() -> assertThat(count(status).get())
                        .as("answers so far: %s", statuses)
                        .isGreaterThanOrEqualTo(goal));
    }

    /** The statuses that were answered. A request that got no answer has none. */
    Set<Integer> statuses() {
        return statuses.keySet().stream()
                .filter(status -> count(status).get() > 0)
                .collect(Collectors.toSet());
    }

    /** The PEM of each, by serial. */
    Map<String, String> acknowledged() {
        return Map.copyOf(acknowledged);
    }

    /** The serials of the certificates that the server does not give back exactly as it handed them out. */
    static List<String> lost(Api server, Map<String, String> acknowledged) {
        assertThat(acknowledged).isNotEmpty();
        return acknowledged.keySet().stream()
                .filter(serial -> !server.get("/api/v1/certificates/" + serial)
                        .json()
                        .path("pem")
                        .asText()
                        .equals(acknowledged.get(serial)))
                .toList();
    }

    void stop() {
        stopped = true;
        threads.shutdown();
        running.forEach(CompletableFuture::join);
    }

    @Override
    public void close() {
        stop();
    }

    private void keepOrdering(Api node, String csr) {
        while (!stopped) {
            if (!order(node, csr)) {
                pause(PAUSE_AFTER_FAILURE);
            }
        }
    }

    private boolean order(Api node, String csr) {
        Api.Answer answer;
        try {
            answer = node.order(csr);
        } catch (UncheckedIOException serverIsGone) {
            return false;
        }
        if (answer.status() == 201) {
            JsonNode certificate = answer.json().path("certificate");
            acknowledged.put(
                    certificate.path("serial").asText(),
                    certificate.required("pem").asText());
        } else {
            assertThat(answer.body()).doesNotContain("BEGIN CERTIFICATE");
            assertThat(answer.response().headers().firstValue("Retry-After"))
                    .as(answer.body())
                    .isPresent();
        }
        count(answer.status()).incrementAndGet();
        return answer.status() == 201;
    }

    private AtomicInteger count(int status) {
        return statuses.computeIfAbsent(status, unused -> new AtomicInteger());
    }

    static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
