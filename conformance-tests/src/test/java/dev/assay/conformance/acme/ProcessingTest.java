package dev.assay.conformance.acme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.authority.TestLog;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.LiveServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Orders that wait for others: a second Assay as the upstream CA, and a CT log. */
class ProcessingTest {
    private static final String NAME = "waiting.example.com";

    private final SigningKey key = SigningKey.p256();

    @TempDir
    Path directory;

    private LiveServer start(String settings) throws IOException {
        Files.writeString(directory.resolve("assay.yaml"), "public_url: https://ca.example.com\n" + settings);
        return LiveServer.start(directory);
    }

    private LiveServer startBelow(String upstream, JsonNode binding) throws IOException {
        return start("""
                upstream_cas:
                  - {id: above, directory: "%s", ca_file: "%s", eab: {key_id: "%s", hmac_key: "%s"}}
                """.formatted(
                        upstream,
                        LiveServer.shared().data().root(),
                        binding.path("key_id").asText(),
                        binding.path("hmac_key").asText()));
    }

    @Test
    void anOrderIsProcessingAcrossARestartUntilItCompletes() throws IOException {
        JsonNode binding = AcmeUser.addAccount(LiveServer.shared(), "--allow", NAME, "--no-challenges");
        AcmeUser user;
        String order;
        try (Relay down = new Relay();
                LiveServer server = startBelow(down.directory(), binding)) {
            user = AcmeUser.registered(
                    server, AcmeUser.addAccount(server, "--allow", NAME, "--no-challenges", "--ca", "above"));
            order = user.order(NAME);

            Api.Answer waiting = user.finalizeOrder(order, key.csr(NAME));

            assertThat(waiting.expect(200).path("status").asText())
                    .as(waiting.body())
                    .isEqualTo("processing");
            assertThat(waiting.json().has("certificate")).isFalse();
            assertThat(AcmeUser.header(waiting, "Retry-After")).isNotEmpty();
            AcmeUser.problem(user.finalizeOrder(order, key.csr(NAME)), 403, "orderNotReady");
        }

        try (LiveServer server = startBelow(binding.path("directory").asText(), binding)) {
            user.moveTo(server);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> !user.status(order).equals("processing"));

            assertThat(user.status(order)).as(user.read(order).toString()).isEqualTo("valid");
            assertThat(user.download(user.read(order)).getPublicKey())
                    .isEqualTo(key.pair().getPublic());
        }
    }

    @Test
    void ordersWaitOutAnOutageAndThenEndAsTheUpstreamDecides() throws IOException {
        String refusedAbove = "refused.example.com";
        JsonNode binding = AcmeUser.addAccount(LiveServer.shared(), "--allow", NAME, "--no-challenges");
        try (Relay relay = new Relay();
                LiveServer server = startBelow(relay.directory(), binding)) {
            AcmeUser user = AcmeUser.registered(
                    server,
                    AcmeUser.addAccount(
                            server, "--allow", NAME, "--allow", refusedAbove, "--no-challenges", "--ca", "above"));
            String good = user.order(NAME);
            String bad = user.order(refusedAbove);
            user.finalizeOrder(good, key.csr(NAME)).expect(200);
            user.finalizeOrder(bad, key.csr(refusedAbove)).expect(200);
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(placed(server, "pending"))
                            .hasSize(2)
                            .allMatch(order -> order.path("error").asText().contains("above cannot be reached")));
            assertThat(user.status(good)).isEqualTo("processing");

            relay.openTo(LiveServer.shared().url().getPort());

            await().atMost(Duration.ofMinutes(1))
                    .until(() -> placed(server, "pending").isEmpty());
            assertThat(user.download(user.read(good)).getPublicKey())
                    .isEqualTo(key.pair().getPublic());
            assertThat(placed(server, "complete")).hasSize(1).noneMatch(order -> order.hasNonNull("error"));
            assertThat(user.status(bad)).isEqualTo("invalid");
            assertThat(user.read(bad).at("/error/detail").asText()).contains("above", "not_granted");
        }
    }

    @Test
    void aWaitingOrderEndsWhenItsAccountsKeyIsCompromised() throws Exception {
        JsonNode binding = AcmeUser.addAccount(LiveServer.shared(), "--allow", NAME, "--no-challenges");
        try (Relay relay = new Relay();
                LiveServer server = startBelow(relay.directory(), binding)) {
            AcmeUser user = AcmeUser.registered(
                    server, AcmeUser.addAccount(server, "--allow", NAME, "--no-challenges", "--ca", "above"));
            user.finalizeOrder(user.order(NAME), key.csr(NAME)).expect(200);
            AcmeUser other = AcmeUser.granted(server, NAME);
            String ofTheAccountKey =
                    SigningKey.base64(other.obtain(user.key(), NAME).getEncoded());

            assertThat(other.post(other.url("revoke-cert"), Map.of("certificate", ofTheAccountKey, "reason", 1))
                            .status())
                    .isEqualTo(200);
            relay.openTo(LiveServer.shared().url().getPort());

            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() ->
                            assertThat(placed(server, "failed").toString()).contains("while the order waited"));
        }
    }

    private static JsonNode placed(LiveServer server, String status) {
        return server.admin().get("/api/v1/orders?status=" + status).expect(200).path("items");
    }

    @Test
    void anAccountAsksForLoggingAndAFailedOrderReleasesNothing() throws Exception {
        try (TestLog log = new TestLog("EC", 256);
                LiveServer server = start("ct_logs:\n" + log.setting())) {
            AcmeUser user = AcmeUser.registered(
                    server, AcmeUser.addAccount(server, "--allow", NAME, "--no-challenges", "--ct"));
            assertThat(user.obtain(key, NAME).getNonCriticalExtensionOIDs()).contains("1.3.6.1.4.1.11129.2.4.2");

            log.mood = TestLog.Mood.REFUSING;
            String refused = user.order(NAME);
            String error = user.finalizeOrder(refused, key.csr(NAME))
                    .expect(200)
                    .at("/error/detail")
                    .asText();

            assertThat(user.status(refused)).isEqualTo("invalid");
            String precertificate = error.replaceFirst(".*precertificate (\\w+) stays.*", "$1");
            server.admin().get("/api/v1/certificates/" + precertificate).expect(200);
            AcmeUser.problem(user.post(user.url("cert/" + precertificate), null), 403, "unauthorized");
        }
    }
}
