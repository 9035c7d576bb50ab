package dev.assay.conformance.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.health.CaExpiry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitoringTest {
    private static LiveServer server;
    private static Api admin;

    @BeforeAll
    static void start(@TempDir Path directory) throws IOException {
        Files.writeString(directory.resolve("assay.yaml"), """
                limits: {requests_per_requester: 2}
                trusted_proxies: [127.0.0.1]
                monitoring: {metrics_from: [192.0.2.0/24]}
                """);
        server = LiveServer.start(directory);
        admin = server.admin();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    /** The value of one series, or 0 when there is none. */
    static double metric(Api api, String series) {
        Api.Answer answer = api.get("/metrics");
        assertThat(answer.status()).isEqualTo(200);
        return answer.body()
                .lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length() + 1)))
                .sum();
    }

    @Test
    void ordersAreCountedByOutcomeAndRuleAndNoLabelHoldsWhatACallerSent() {
        admin.post("/api/v1/policies", """
                name: once
                domains: [once.example.org]
                rules: [{type: rate_limit_per_domain, values: {max_certificates: 1, period_days: 1}}]
                """).expect(200);
        Api courier = admin.asCourier("counted", "once.example.org");
        double denied = metric(admin, "assay_orders_total{outcome=\"denied\"}");

        courier.order(Csrs.of("once.example.org")).expect(201);
        courier.order(Csrs.of("once.example.org")).expect(403);
        courier.order(Csrs.of("a.unheard-of.net", "b.unheard-of.net")).expect(403);
        courier.post("/api/v1/decisions", Map.of("csr", Csrs.of("a.unheard-of.net")))
                .expect(200);
        courier.get("/api/v1/orders/unheard-of").expect(404);
        courier.send("UNHEARD", "/api/unheard-of", "");

        assertThat(metric(admin, "assay_orders_total{outcome=\"denied\"}")).isEqualTo(denied + 2);
        assertThat(metric(admin, "assay_order_violations_total{mode=\"hard\",rule=\"not_granted\"}"))
                .isEqualTo(1);
        assertThat(metric(admin, "assay_order_violations_total{mode=\"hard\",rule=\"rate_limit_per_domain\"}"))
                .isEqualTo(1);
        await().until(() ->
                metric(admin, "assay_http_requests_seconds_count{route=\"POST /api/v1/orders\",status=\"403\"}") == 2);
        assertThat(admin.get("/metrics").body())
                .doesNotContainIgnoringCase("unheard")
                .doesNotContain("counted");
    }

    @Test
    void metricsAreForListedAddressesAndOverseers() {
        Api stranger = admin.as(null);
        stranger.get("/metrics").expect(401);
        admin.asCourier("curious", "curious.example.com").get("/metrics").expect(403);
        stranger.send("GET", "/metrics", "", "X-Forwarded-For", "198.51.100.1").expect(401);
        assertThat(stranger.send("GET", "/metrics", "", "X-Forwarded-For", "192.0.2.7")
                        .body())
                .contains("assay_ready 1");
    }

    @Test
    void theServerIsNotReadyFromTheMomentThatItsCaExpires() {
        Authorities authorities = server.graph().authorities();
        Instant end = authorities.current().issuers().byDefault().notAfter();

        assertThat(metric(admin, "assay_ca_expiry_timestamp_seconds{ca=\"default\"}"))
                .isEqualTo((double) end.getEpochSecond());
        assertThat(new CaExpiry(authorities, Clock.fixed(end.minusSeconds(1), ZoneOffset.UTC)).ofDefault())
                .isEmpty();
        assertThat(new CaExpiry(authorities, Clock.fixed(end, ZoneOffset.UTC)).ofDefault())
                .get()
                .asString()
                .contains("expired at " + end);
    }

    @Test
    void aCourierHasOneShareOverAllItsTokens() throws Exception {
        JsonNode noisy = admin.addCourier("noisy", "noisy.example.com");
        Api first = admin.as(
                admin.authenticate(noisy).expect(200).path("access_token").asText());
        Api second = admin.as(
                admin.authenticate(noisy).expect(200).path("access_token").asText());
        Api quiet = admin.asCourier("quiet", "quiet.example.com");
        String csr = Csrs.of("noisy.example.com");
        CountDownLatch stalled = new CountDownLatch(1);
        CompletableFuture<Boolean> disk = new CompletableFuture<>();
        ExecutorService callers = Executors.newCachedThreadPool();
        try {
            callers.execute(() -> server.graph().database().change(transaction -> {
                stalled.countDown();
                disk.join();
            }));
            stalled.await();
            List<CompletableFuture<Api.Answer>> orders = Stream.of(first, first, second)
                    .map(api -> CompletableFuture.supplyAsync(() -> api.order(csr), callers))
                    .toList();

            Api.Answer refused = (Api.Answer) CompletableFuture.anyOf(orders.toArray(CompletableFuture<?>[]::new))
                    .get();
            refused.expect(429);
            assertThat(refused.response().headers().firstValue("Retry-After")).contains("1");
            quiet.post("/api/v1/decisions", Map.of("csr", Csrs.of("quiet.example.com")))
                    .expect(200);

            disk.complete(true);
            assertThat(orders.stream().map(order -> order.join().status())).containsExactlyInAnyOrder(201, 201, 429);
        } finally {
            disk.complete(true);
            callers.shutdown();
        }
    }

    @Test
    void refusedTokensAreAuditedUpToALimit() {
        for (int i = 0; i < 25; i++) {
            admin.as("assay_token_guess" + i).get("/api/v1/orders").expect(401);
        }
        admin.as("assay_bridge_guess").post("/bridge/heartbeat", "").expect(401);

        JsonNode log = admin.get("/api/v1/audit?limit=100").expect(200).path("items");
        List<String> events = log.valueStream()
                .map(entry -> entry.path("action").asText() + ": "
                        + entry.path("target").asText())
                .toList();
        assertThat(events)
                .filteredOn("auth.token_refused: bearer token"::equals)
                .hasSize(20);
        assertThat(events).contains("auth.throttled: bearer token", "auth.token_refused: bridge token");
        assertThat(log.toString()).doesNotContain("guess");
    }
}
