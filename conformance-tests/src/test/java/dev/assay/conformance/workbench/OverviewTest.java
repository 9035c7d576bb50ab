package dev.assay.conformance.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.store.SqlActivityStore;
import dev.assay.adapters.persistence.store.SqlAlertStore;
import dev.assay.adapters.persistence.store.SqlOrderStore;
import dev.assay.adapters.yaml.config.ServerConfigFile;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.Engine;
import dev.assay.conformance.support.LiveServer;
import dev.assay.domain.access.Party;
import dev.assay.domain.access.Requester;
import dev.assay.domain.alert.Alert;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.order.Order;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.in.alert.DeliverAlerts;
import dev.assay.ports.in.alert.RaiseAlert;
import dev.assay.ports.in.overview.FollowOrders;
import dev.assay.ports.in.overview.Overview;
import dev.assay.ports.in.overview.ShowOverview;
import dev.assay.ports.out.alert.Webhook;
import dev.assay.ports.out.store.AlertStore;
import dev.assay.ports.out.store.OrderStore;
import dev.assay.ports.out.store.PageRequest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverviewTest {

    private static final String SECRET = "a secret for the webhook";

    @TempDir
    Path directory;

    private record Received(Headers headers, Bytes body) {}

    @Test
    void theOverviewIsCurrentAndTheSameOnceItsOrdersHaveSettled() {
        try (LiveServer server = LiveServer.start(directory)) {
            Api admin = server.admin();
            Api good = admin.asCourier("good", "*.example.com");
            order(good, "soon.example.com", 10).expect(201);
            order(good, "renewed.example.com", 5).expect(201);
            order(good, "renewed.example.com", 90).expect(201);
            order(good, "warned.example.com", 400).expect(201);
            String revoked = order(admin, "revoked.example.com", 5)
                    .expect(201)
                    .at("/certificate/serial")
                    .asText();
            admin.post("/api/v1/certificates/" + revoked + "/revoke", "").expect(200);
            order(admin.asCourier("late", "*.example.com"), "late.example.com", 40)
                    .expect(201);
            order(admin.asCourier("refused", "a.example.com"), "b.example.com", 10)
                    .expect(403);
            admin.authenticate(((ObjectNode) admin.addCourier("locked", "a.example.com")).put("client_secret", "wrong"))
                    .expect(401);

            JsonNode now = admin.get("/api/v1/overview").expect(200);
            assertThat(Stream.of("issued", "warned", "denied")
                            .map(key -> now.path("days")
                                    .valueStream()
                                    .mapToInt(day -> day.path(key).asInt())
                                    .sum()))
                    .containsExactly(5, 1, 1);
            assertThat(now.path("expiring").findValues("names")).hasToString("[[\"soon.example.com\"]]");
            assertThat(now.path("broken_rules").findValuesAsText("code"))
                    .containsExactly("not_granted", "enforce_max_validity");
            assertThat(now.path("couriers").findValuesAsText("name")).containsExactly("locked", "refused");
            assertThat(server.assay("overview").succeeded().out()).contains("soon.example.com", "Open alerts: 1");
        }
        try (Database database = Database.open(Engine.DEFAULT.url(directory))) {
            // Each call stands for another node, which must count nothing again.
            for (int node = 0; node < 2; node++) {
                Overview later = overview(database, Duration.ofDays(1));
                assertThat(later.days().stream().mapToLong(Overview.Day::issued).sum())
                        .isEqualTo(5);
                assertThat(later.brokenRules())
                        .extracting(Overview.BrokenRule::orders)
                        .containsExactly(1L, 1L);
                assertThat(later.expiring())
                        .extracting(found -> found.names().get(0).value())
                        .containsExactly("soon.example.com");
                assertThat(later.openAlerts()).isEqualTo(1);
            }
            Overview muchLater = overview(database, Duration.ofDays(37));
            assertThat(muchLater.expiring())
                    .extracting(found -> found.names().get(0).value())
                    .containsExactly("late.example.com");
            assertThat(muchLater.couriers())
                    .extracting(Overview.CourierTrouble::name, Overview.CourierTrouble::trouble)
                    .contains(tuple("late", Overview.Trouble.OVERDUE))
                    .hasSize(3);
        }
    }

    @Test
    void anOrderThatCommitsAfterALaterOneIsStillCountedAndAlerted() {
        try (LiveServer server = LiveServer.start(directory)) {
            order(server.admin(), "first.example.com", 400).expect(201);
        }
        try (Database database = Database.open(Engine.DEFAULT.url(directory))) {
            FollowOrders follower = follower(database, Clock.systemUTC());
            follower.advance();
            Order first = new SqlOrderStore(database)
                    .list(OrderStore.Filter.ALL, new PageRequest(null, 1))
                    .items()
                    .get(0);
            Instant earlier = first.createdAt().minusMillis(5);
            Order straggler = Order.decided(
                            Order.newId(earlier, new SecureRandom()),
                            earlier,
                            first.requestedBy(),
                            first.submission(),
                            first.ruling())
                    .failed("it is only a test");
            new SqlOrderStore(database)
                    .add(
                            new OrderStore.Entry(
                                    straggler, null, Set.of(), AuditEvent.of(earlier, Party.SERVER, "test", "", "")),
                            null);

            Overview later = overview(database, Duration.ofDays(1));
            assertThat(later.brokenRules())
                    .extracting(Overview.BrokenRule::orders)
                    .containsExactly(2L);
            assertThat(later.openAlerts()).isEqualTo(2);
        }
    }

    @Test
    void aSoftFailureIsListedSentSignedAndAcknowledged() throws Exception {
        BlockingQueue<Received> received = new ArrayBlockingQueue<>(10);
        HttpServer receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/hook", exchange -> {
            received.add(new Received(
                    exchange.getRequestHeaders(),
                    Bytes.of(exchange.getRequestBody().readAllBytes())));
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        receiver.start();
        Files.writeString(
                directory.resolve("assay.yaml"),
                "webhook: {url: 'http://127.0.0.1:%d/hook', secret: %s}"
                        .formatted(receiver.getAddress().getPort(), SECRET));
        try (LiveServer server = LiveServer.start(directory)) {
            String id = order(server.admin(), "warned.example.com", 400)
                    .expect(201)
                    .path("id")
                    .asText();
            order(server.admin(), "second.example.com", 400).expect(201);
            order(server.admin(), "third.example.com", 400).expect(201);
            JsonNode alerts = server.assay("alert", "list", "--format", "json")
                    .succeeded()
                    .json();
            assertThat(alerts).hasSize(3);
            assertThat(alerts.at("/2/message").asText())
                    .contains("warned.example.com", "enforce_max_validity (policy starter)");

            Received call = requireNonNull(received.poll(60, TimeUnit.SECONDS));
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(SECRET.getBytes(UTF_8), "HmacSHA256"));
            mac.update((call.headers().getFirst("Assay-Timestamp") + ".").getBytes(UTF_8));
            assertThat(call.headers().getFirst("Assay-Signature"))
                    .isEqualTo("sha256="
                            + HexFormat.of().formatHex(mac.doFinal(call.body().toArray())));
            assertThat(Json.read("the call", call.body().toArray())
                            .path("order_id")
                            .asText())
                    .isEqualTo(id);

            server.assay("alert", "acknowledge", alerts.at("/1/id"), "--and-older")
                    .succeeded();
            assertThat(server.assay("alert", "list").out())
                    .contains("third.example.com")
                    .doesNotContain("second.example.com", "warned.example.com");
            server.assay("alert", "acknowledge", alerts.at("/0/id")).succeeded();
            assertThat(server.assay("alert", "list").out()).isEmpty();
            assertThat(server.assay("alert", "list", "--all").out()).contains("warned.example.com");
            server.assay("alert", "acknowledge", 999).exited(1);
        } finally {
            receiver.stop(0);
        }
    }

    @Test
    void deliveryOutlastsARestartIsMadeByOneNodeAndGivesUp() {
        AtomicInteger calls = new AtomicInteger();
        Webhook down = alert -> Optional.of("attempt " + calls.incrementAndGet() + " failed");
        try (Database database = Database.open(Engine.DEFAULT.url(directory))) {
            AlertStore store = new SqlAlertStore(database);
            RaiseAlert raising = new RaiseAlert(store, true, Clock.systemUTC());
            raising.raise("test", "key", "news");
            raising.raise("test", "key", "the same news");
            Alert seenByAnother = store.due(Instant.now()).orElseThrow();
            new DeliverAlerts(store, down, Clock.systemUTC()).deliverDue();
            assertThat(store.claim(seenByAnother, Instant.now())).isFalse();
            assertThat(store.due(Instant.now())).isEmpty();
        }
        try (Database database = Database.open(Engine.DEFAULT.url(directory))) {
            AlertStore store = new SqlAlertStore(database);
            for (int day = 1; day <= 12; day++) {
                new DeliverAlerts(store, down, Clock.offset(Clock.systemUTC(), Duration.ofDays(day))).deliverDue();
            }
            assertThat(calls).hasValue(10);
            assertThat(store.list(false, new PageRequest(null, 10)).items())
                    .extracting(Alert::delivery, Alert::deliveryError)
                    .containsExactly(tuple(Alert.Delivery.FAILED, "attempt 10 failed"));
        }
    }

    @Test
    void aWeakWebhookSecretIsRefusedAndNotShown() throws IOException {
        Path config = Files.writeString(
                directory.resolve("assay.yaml"), "webhook:\n  url: https://example.com\n  secret: hunter2\n");

        assertThatThrownBy(() -> ServerConfigFile.load(config))
                .hasMessageContainingAll(":3", "16 characters")
                .hasMessageNotContaining("hunter2");
    }

    private static Overview overview(Database database, Duration ahead) {
        Clock clock = Clock.offset(Clock.systemUTC(), ahead);
        return new ShowOverview(
                        new SqlActivityStore(database), follower(database, clock), new SqlAlertStore(database), clock)
                .show(Requester.ADMINISTRATOR, 60);
    }

    private static FollowOrders follower(Database database, Clock clock) {
        return new FollowOrders(
                new SqlActivityStore(database), new RaiseAlert(new SqlAlertStore(database), false, clock), clock);
    }

    private static Api.Answer order(Api caller, String name, int days) {
        return caller.post("/api/v1/orders", Map.of("csr", Csrs.of(name), "validity_days", days));
    }
}
