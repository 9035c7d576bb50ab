package dev.assay.conformance.authority;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.conformance.acme.AcmeUser;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.LocalDns;
import dev.assay.conformance.support.Programs;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.peer.PeerException;
import dev.assay.ports.out.peer.UpstreamCa;
import dev.assay.ports.out.peer.Waiter;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpstreamTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String HMAC_KEY = "b25seSB0d2VudHkgYnl0ZXMgISE";

    /** Writes down its arguments, and waits for the test to act on them. */
    private static final String HOOK = """
            #!/bin/sh
            cd "$(dirname "$0")"
            echo "$@" >> calls
            case "$2" in *broken*) exit 3;; esac
            for i in $(seq 600); do [ -e go ] && exit 0; sleep 0.1; done
            exit 1
            """;

    private static final String POLICIES = """
            - name: routed
              domains: ["*.routed.example.com"]
              rules:
                - {type: set_certificate_authority, values: {certificate_authority_id: public}}
                - {type: enforce_integration_ca, values: {integration_ca: Public CA}}
            - name: short
              domains: [short.example.com]
              rules:
                - {type: enforce_max_validity, values: {max_days: 90}}
            """;

    @TempDir
    static Path directory;

    private static LocalDns dns;
    private static Peer pebble;
    private static Garbler garbler;
    private static Api management;
    private static LiveServer server;
    private static String acme;

    @BeforeAll
    static void start() throws Exception {
        Programs.tool(
                        directory,
                        "openssl",
                        List.of(("req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=pebble"
                                        + " -addext subjectAltName=IP:127.0.0.1 -keyout tls.key -out tls.pem")
                                .split(" ", -1)))
                .succeeded();
        dns = LocalDns.start("example.com");
        acme = Peer.freeAddress();
        String manage = Peer.freeAddress();
        Files.writeString(directory.resolve("pebble.json"), """
                {"pebble": {"listenAddress": "%s", "managementListenAddress": "%s", "certificate": "tls.pem",
                  "privateKey": "tls.key", "externalAccountBindingRequired": true, "externalAccountMACKeys": {"assay": "%s"}}}
                """.formatted(acme, manage, HMAC_KEY));
        startPebble();
        management = new Api(
                HttpClient.newBuilder()
                        .sslContext(Api.trusting(directory.resolve("tls.pem")))
                        .build(),
                URI.create("https://" + manage),
                null);
        assertThat(Files.writeString(directory.resolve("hook"), HOOK).toFile().setExecutable(true))
                .isTrue();
        garbler = new Garbler(directory.resolve("tls.pem"), directory.resolve("tls.key"), acme);
        configure(0);
        server = LiveServer.start(directory.resolve("data"));
        server.assay("policy", "apply", Files.writeString(directory.resolve("policies.yaml"), POLICIES))
                .succeeded();
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable started : Arrays.asList(server, garbler, pebble, dns)) {
            if (started != null) {
                started.close();
            }
        }
    }

    @Test
    void aPolicyRoutesADelegatedWildcardUpstreamAndItsRevocationFollows() throws Exception {
        Api courier = server.admin().asCourier("routed", "routed.example.com", "*.routed.example.com");

        dns.add("_acme-challenge.routed.example.com", "CNAME", "delegated.example.com.");
        JsonNode placed = courier.order(Csrs.of("routed.example.com", "*.routed.example.com"))
                .expect(202);

        assertThat(placed.path("status").asText()).isEqualTo("pending");
        JsonNode order = ended(placed, "complete");
        Issued issued = Issued.save(directory, server, order);
        Path root = Files.writeString(
                directory.resolve("pebble-root.pem"), management.get("/roots/0").body());
        issued.openssl(
                        "verify",
                        "-CAfile",
                        root,
                        "-untrusted",
                        issued.chain(),
                        "-verify_hostname",
                        "a.routed.example.com",
                        issued.leaf())
                .succeeded();
        assertThat(order.at("/certificate/certificate_authority").asText()).isEqualTo("public");
        assertThat(dns.txt("delegated.example.com")).isEmpty();
        assertThat(statusUpstream(issued.serial())).isEqualTo("Valid");

        issued.revoke(courier, "superseded").expect(200);

        await().atMost(PATIENCE).until(() -> statusUpstream(issued.serial()).equals("Revoked"));
        assertThat(order("default", "a.routed.example.com").expect(403).toString())
                .contains("enforce_integration_ca");
    }

    @Test
    void aCertificateThatBreaksAHardRuleIsWithheldAndRevoked() {
        Api courier = server.admin().asCourier("short", "short.example.com");
        Map<String, String> body = Map.of("csr", Csrs.of("short.example.com"), "certificate_authority", "Public CA");

        JsonNode order = ended(courier.post("/api/v1/orders", body).expect(202), "failed");

        assertThat(order.at("/decision/outcome").asText()).isEqualTo("denied");
        assertThat(order.path("decision").toString()).contains("enforce_max_validity");
        assertThat(order.hasNonNull("certificate")).isFalse();
        String serial = order.path("error").asText().replaceFirst("certificate (\\w+) from.*", "$1");
        courier.get("/api/v1/certificates/" + serial).expect(404);
        await().atMost(PATIENCE).until(() -> statusUpstream(serial).equals("Revoked"));
    }

    @Test
    void aCertificateThatCannotBeReadIsRevokedOrElseRaisesAnAlert() throws Exception {
        garbler.downloadsToSpoil.set(1);
        JsonNode revoked = ended(order("garbled", "once.example.com").expect(202), "failed");
        assertThat(revoked.path("error").asText()).contains("cannot be read", "withheld and revoked");
        assertThat(statusUpstream(lastIssuedUpstream())).isEqualTo("Revoked");

        garbler.downloadsToSpoil.set(2);
        JsonNode unrevoked = ended(order("garbled", "always.example.com").expect(202), "failed");
        assertThat(unrevoked.path("error").asText()).contains("an alert was raised");
        assertThat(server.admin().get("/api/v1/alerts").expect(200).path("items"))
                .filteredOn(alert -> alert.path("kind").asText().equals("unrevoked_upstream"))
                .singleElement()
                .matches(alert -> alert.path("order_id").equals(unrevoked.path("id")));
    }

    @Test
    void aHookAnswersTheChallenge() throws Exception {
        JsonNode placed = order("hooked", "hook.example.com").expect(202);
        Path calls = directory.resolve("calls");
        String present = "present _acme-challenge.hook.example.com. ";
        await().atMost(PATIENCE)
                .until(() -> Files.exists(calls) && Files.readString(calls).contains(present));
        String value = Files.readAllLines(calls).stream()
                .filter(line -> line.startsWith(present))
                .findFirst()
                .orElseThrow()
                .substring(present.length());
        dns.add("_acme-challenge.hook.example.com", "TXT", value);
        Files.createFile(directory.resolve("go"));

        ended(placed, "complete");

        assertThat(Files.readAllLines(calls)).contains("cleanup _acme-challenge.hook.example.com. " + value);
    }

    @Test
    void anOrderSurvivesARestartButNotItsRequester() throws Exception {
        restart(600);
        JsonNode placed = order("public", "restart.example.com").expect(202);
        JsonNode orphaned = server.admin()
                .asCourier("leaving", "*.routed.example.com")
                .order(Csrs.of("leaving.routed.example.com"))
                .expect(202);
        await().atMost(PATIENCE)
                .until(() -> !dns.txt("_acme-challenge.restart.example.com").isEmpty());
        assertThat(current(placed).path("status").asText()).isEqualTo("pending");

        server.assay("courier", "disable", "leaving").succeeded();
        JsonNode overAcme = orderedOverAcme("client.routed.example.com");
        server.assay(
                        "acme-account",
                        "disable",
                        overAcme.at("/requested_by/name").asText())
                .succeeded();
        restart(0);
        assertThat(ended(overAcme, "failed").path("error").asText()).contains("disabled or removed");
        assertThat(ended(orphaned, "failed").path("error").asText())
                .isEqualTo("courier leaving was disabled or removed while the order waited");

        ended(placed, "complete");
    }

    @Test
    void recordsStayWhileTheCaLooksAndTheNextAttemptRemovesThem() {
        String name = "looking.example.com";
        UpstreamCa ca = server.graph().authorities().current().upstreams().require("public");
        Bytes csr = new SavedPki().csrDer(Csrs.of(name).getBytes(UTF_8));
        String url = ca.open(List.of(name));
        Waiter stopsAfterPropagation = time -> {
            if (!time.isZero()) {
                throw PeerException.temporary("stopping", null);
            }
        };
        Waiter waits = time -> LockSupport.parkNanos(time.toNanos());

        assertThatThrownBy(() -> ca.complete(url, csr, false, stopsAfterPropagation))
                .hasMessage("stopping");
        assertThat(dns.txt("_acme-challenge." + name)).hasSize(1);

        assertThat(ca.complete(url, csr, true, waits)).isNotEmpty();
        assertThat(dns.txt("_acme-challenge." + name)).isEmpty();
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aCaThatHasLostItsRecordsGetsANewRegistrationAndItsRefusalToRevokeRaisesAnAlert() throws IOException {
        JsonNode before = ended(order("public", "before.example.com").expect(202), "complete");
        pebble.close();
        startPebble();

        ended(order("public", "after.example.com").expect(202), "complete");

        Issued forgotten = Issued.save(directory, server, before);
        forgotten.revoke(server.admin(), "superseded").expect(200);
        await().atMost(PATIENCE)
                .until(() ->
                        server.admin().get("/api/v1/alerts").body().contains(forgotten.serial() + " is revoked here"));
    }

    @Test
    void failuresNameTheirCause() {
        JsonNode hook = order("hooked", "broken.example.com").expect(202);
        JsonNode binding = order("unbound", "unbound.example.com").expect(202);
        JsonNode unlogged = server.admin()
                .post(
                        "/api/v1/orders",
                        Map.of(
                                "csr",
                                Csrs.of("ct.example.com"),
                                "certificate_authority",
                                "public",
                                "certificate_transparency",
                                true))
                .expect(202);

        assertThat(ended(hook, "failed").path("error").asText()).contains("hook", "exited with 3");
        assertThat(ended(binding, "failed").path("error").asText()).contains("externalAccountBinding");
        assertThat(ended(unlogged, "failed").path("error").asText()).contains("no SCTs", "withheld");
    }

    @ParameterizedTest
    @CsvSource({"untrusted, ca_file", "misplaced, the setting directory"})
    void anOrderThatWaitsOnAWrongSettingNamesIt(String ca, String setting) {
        JsonNode placed = order(ca, "waiting.example.com").expect(202);

        JsonNode waiting = await().atMost(PATIENCE).until(() -> current(placed), now -> now.hasNonNull("error"));

        assertThat(waiting.path("error").asText()).contains(setting);
    }

    @Test
    void anOrderWithoutACsrIsRefusedAtOnce() throws Exception {
        Object recipient =
                new ECKeyGenerator(Curve.P_256).generate().toPublicJWK().toJSONObject();
        Map<String, Object> body = Map.of(
                "names", List.of("keyless.example.com"), "recipient_key", recipient, "certificate_authority", "public");

        JsonNode order = server.admin().post("/api/v1/orders", body).expect(422);

        assertThat(order.path("error").asText()).contains("signs only a CSR");
    }

    @Test
    void theCommandLineListsUpstreamsAndWaitsForThem() throws Exception {
        Path csr = Files.writeString(directory.resolve("cli.csr"), Csrs.of("cli.example.com"));

        assertThat(server.assay("order", "create", csr, "--ca", "public")
                        .succeeded()
                        .out())
                .startsWith("-----BEGIN CERTIFICATE");
        assertThat(server.assay("ca", "list").succeeded().out()).containsPattern("public +Public CA +acme");
        assertThat(server.assay("ca", "show", "public", "--format", "json")
                        .succeeded()
                        .out())
                .contains(acme)
                .doesNotContain(HMAC_KEY);
        assertThat(server.assay("ca", "create", "public").exited(1).err()).contains("upstream_cas");
        assertThat(server.assay("ca", "make-default", "public").exited(2).err()).contains("set_certificate_authority");
    }

    private static void startPebble() throws IOException {
        pebble = Peer.start(
                directory,
                Map.of("PEBBLE_VA_NOSLEEP", "1", "PEBBLE_AUTHZREUSE", "0", "PEBBLE_WFE_NONCEREJECT", "0"),
                "ACME directory available",
                Programs.toolCommand("pebble", "-config", "pebble.json", "-dnsserver", dns.address()));
    }

    private static void configure(int propagationSeconds) throws IOException {
        String common = "directory: 'https://%s/dir', ca_file: ../tls.pem, agree_to_terms: true".formatted(acme);
        String bound = common + ", eab: {key_id: assay, hmac_key: %s}".formatted(HMAC_KEY);
        String updates = "rfc2136: {server: '%s', key_name: %s, key_secret: '%s'}"
                .formatted(dns.address(), LocalDns.TSIG_KEY_NAME, dns.tsigSecret());
        Files.writeString(Files.createDirectories(directory.resolve("data")).resolve("assay.yaml"), """
                upstream_cas:
                  - {id: public, name: Public CA, %s, dns: {propagation_seconds: %d, %s}}
                  - {id: hooked, %s, dns: {hook: ../hook, propagation_seconds: 0}}
                  - {id: unbound, %s}
                  - {id: garbled, %s, dns: {propagation_seconds: 0, %s}}
                  - {id: untrusted, directory: 'https://%s/dir'}
                  - {id: misplaced, %s}
                challenges: {resolvers: ['%s']}
                """.formatted(
                        bound,
                        propagationSeconds,
                        updates,
                        bound,
                        common,
                        bound.replace(acme, garbler.address()),
                        updates,
                        acme,
                        common.replace("/dir", "/nothing"),
                        dns.address()));
    }

    private static void restart(int propagationSeconds) throws IOException {
        server.close();
        configure(propagationSeconds);
        server = LiveServer.start(directory.resolve("data"));
    }

    private static Api.Answer order(String ca, String name) {
        return server.admin().post("/api/v1/orders", Map.of("csr", Csrs.of(name), "certificate_authority", ca));
    }

    private static JsonNode orderedOverAcme(String name) {
        AcmeUser client = AcmeUser.granted(server, name);
        String order = client.order(name);
        String finalize = client.send(order, client.signed(order, null))
                .expect(200)
                .path("finalize")
                .asText();
        byte[] csr = new SavedPki().csrDer(Csrs.of(name).getBytes(UTF_8)).toArray();
        client.send(
                        finalize,
                        client.signed(
                                finalize,
                                Map.of(
                                        "csr",
                                        Base64.getUrlEncoder().withoutPadding().encodeToString(csr))))
                .expect(200);
        return server.admin().get("/api/v1/orders?search=" + name).expect(200).at("/items/0");
    }

    private static JsonNode current(JsonNode order) {
        return server.admin().get("/api/v1/orders/" + order.path("id").asText()).expect(200);
    }

    private static JsonNode ended(JsonNode placed, String status) {
        JsonNode order = await().atMost(PATIENCE)
                .until(
                        () -> current(placed),
                        now -> !now.path("status").asText().equals("pending"));
        assertThat(order.path("status").asText()).as(order.toString()).isEqualTo(status);
        return order;
    }

    private static String lastIssuedUpstream() throws IOException {
        return Pattern.compile("Issued certificate serial (\\w+)")
                .matcher(Files.readString(pebble.log()))
                .results()
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .group(1);
    }

    private static String statusUpstream(String serial) {
        return management
                .get("/cert-status-by-serial/" + serial)
                .expect(200)
                .path("Status")
                .asText();
    }
}
