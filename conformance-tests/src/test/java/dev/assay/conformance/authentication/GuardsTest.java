package dev.assay.conformance.authentication;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.LiveBridge;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The legacy methods, proxies, source addresses and the throttle, on a server whose public URL is an nginx. */
class GuardsTest {
    private static final String TOKEN = "/api/v1/auth/token";
    private static final String P256 = "ec -pkeyopt ec_paramgen_curve:P-256";

    @TempDir
    static Path directory;

    private static URI proxy;
    private static LiveServer server;
    private static Nginx nginx;
    private static Api stranger;

    @BeforeAll
    static void start() throws IOException {
        proxy = URI.create("https://127.0.0.1:" + Nginx.freePort());
        server = serve("data", "public_url: " + proxy + "\n", Nginx.ADDRESS);
        stranger = server.admin().as(null);
        nginx = Nginx.start(directory, proxy.getPort(), server.url());
    }

    @AfterAll
    static void stop() {
        if (nginx != null) {
            nginx.close();
        }
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rsa:2048", P256, "ed25519"})
    void theCourierProvesItsKeyThroughTheProxy(String algorithm) throws IOException {
        CourierHost host = behindProxy(host().withCertificate(algorithm));

        host.courier("generate").succeeded();

        host.edit("base_url: .*", "base_url: " + proxy + "/strict")
                .courier("check-api-health")
                .succeeded();
    }

    @Test
    void theKeyIsPinnedAndNotTheSubject() throws IOException {
        CourierHost host = behindProxy(host().withCertificate(P256));
        host.selfSigned("twin", P256);

        assertThat(host.edit("'client.key", "'twin.key")
                        .courier("validate-config")
                        .exited(2)
                        .err())
                .contains("key_path", "is not the key of");
        host.edit("'client.crt", "'twin.crt").courier("check-api-auth").exited(1);
        assertThat(host.lastFailure()).contains("wrong key");
    }

    @Test
    void aSignatureIsGoodOnceForOneCourierAndOneServer() throws IOException {
        CourierHost host = host().withCertificate(P256);
        Map<String, String> proof = signed(host, nonce(), host.uuid(), proxy);
        stranger.post(TOKEN, proof).expect(200);

        assertRefused(host, proof, "already used");
        assertRefused(
                host,
                signed(host, nonce(), host.uuid(), URI.create("https://ca.example.com:443")),
                "not for the server");
        assertRefused(host, signed(host, nonce(), UUID.randomUUID().toString(), proxy), "signature is not");
        assertRefused(host, signed(host, "9" + nonce(), host.uuid(), proxy), "not one of this server's");
    }

    @Test
    void aRevokedCertificateIsRefusedEvenWhenItsKeySignsAnother() throws IOException {
        CourierHost host = host();
        Programs.tool(
                        host.home,
                        "openssl",
                        "req",
                        "-new",
                        "-nodes",
                        "-newkey",
                        "ed25519",
                        "-subj",
                        "/CN=id.example.com",
                        "-keyout",
                        "client.key",
                        "-out",
                        "client.csr")
                .succeeded();
        JsonNode issued = server.admin()
                .order(Files.readString(host.home.resolve("client.csr")))
                .expect(201)
                .path("certificate");
        behindProxy(host.register(
                        "certificate",
                        "--certificate",
                        host.file("client.crt", issued.path("pem").asText())))
                .auth("cert_path", "client.crt")
                .auth("key_path", "client.key")
                .courier("check-api-auth")
                .succeeded();

        server.admin()
                .post("/api/v1/certificates/" + issued.path("serial").asText() + "/revoke", "")
                .expect(200);
        Programs.tool(
                        host.home,
                        "openssl",
                        "req",
                        "-x509",
                        "-key",
                        "client.key",
                        "-subj",
                        "/CN=fresh",
                        "-out",
                        "client.crt")
                .succeeded();

        host.courier("check-api-auth").exited(1);
        assertThat(host.lastFailure()).contains("is revoked");
    }

    @Test
    void aKeyIsRefusedOnceAnyCertificateForItIsRevokedAsCompromised() throws IOException {
        CourierHost host = behindProxy(host().withCertificate(P256));
        String csr = Programs.tool(
                        host.home, "openssl", "req", "-new", "-key", "client.key", "-subj", "/CN=lost.example.com")
                .succeeded()
                .out();
        String serial =
                server.admin().order(csr).expect(201).at("/certificate/serial").asText();
        host.courier("check-api-auth").succeeded();

        server.assay("certificate", "revoke", serial, "--reason", "keyCompromise")
                .succeeded();

        host.courier("check-api-auth").exited(1);
        assertThat(host.lastFailure()).contains("the key is compromised");
    }

    @Test
    void aForwardedCertificateCountsOnlyFromTheProxy() throws IOException {
        CourierHost host = host().withCertificate(P256);
        host.selfSigned("twin", P256);
        Map<String, String> claim = Map.of("uuid", host.uuid(), "method", "certificate");

        assertThat(curl(host, claim, "--cert", "client.crt", "--key", "client.key"))
                .isEqualTo("200");
        assertThat(curl(host, claim, "--cert", "twin.crt", "--key", "twin.key")).isEqualTo("401");
        assertThat(curl(host, claim, "-H", "X-Client-Cert: " + escaped(host))).isEqualTo("401");
        stranger.send("POST", TOKEN, claim, "X-Client-Cert", escaped(host), "X-Forwarded-For", Nginx.ADDRESS)
                .expect(401);
        assertThat(host.lastFailure()).contains("no client certificate from this peer");
    }

    @Test
    void aBridgeAtAProxysAddressIsNoProxyAndTwoHeadersAreNone() throws IOException {
        try (LiveServer trusting = serve("trusting", "", "127.0.0.1");
                LiveBridge bridge = LiveBridge.start(trusting)) {
            CourierHost host = new CourierHost(trusting, directory, Map.of()).withCertificate(P256);
            Map<String, String> claim = Map.of("uuid", host.uuid(), "method", "certificate");
            Api direct = trusting.admin().as(null);
            String header = escaped(host);

            direct.send("POST", TOKEN, claim, "X-Client-Cert", header).expect(200);
            direct.send("POST", TOKEN, claim, "X-Client-Cert", header, "X-Client-Cert", header)
                    .expect(401);
            bridge.carry(direct)
                    .send("POST", TOKEN, claim, "X-Client-Cert", header, "X-Forwarded-For", "192.0.2.1")
                    .expect(401);
            assertThat(host.audited("auth.failed").get(0).path("actor").asText())
                    .isEqualTo("127.0.0.1");
        }
    }

    @Test
    void sourcesBindAuthenticationAndTokensAndCannotBeForged() throws IOException {
        CourierHost host = behindProxy(host().register("client_secret", "--source", "127.0.0.1"));
        host.courier("generate").succeeded();

        JsonNode courier = server.admin().addCourier("roaming", "roaming.example.com");
        Api holder = stranger.as(server.admin()
                .authenticate(courier)
                .expect(200)
                .path("access_token")
                .asText());
        Api proxied = new Api(
                HttpClient.newBuilder()
                        .sslContext(Api.trusting(directory.resolve("proxy.crt")))
                        .build(),
                proxy,
                holder.token());
        server.assay("courier", "update", "roaming", "--source", "192.0.2.0/24", "--source", Nginx.ADDRESS)
                .succeeded();

        server.admin().authenticate(courier).expect(401);
        holder.send("GET", "/api/v1/orders", "", "X-Forwarded-For", "192.0.2.1").expect(401);
        proxied.send("GET", "/api/v1/orders", "", "X-Forwarded-For", "192.0.2.1")
                .expect(401);
        server.assay("courier", "update", "roaming", "--source", "any").succeeded();
        proxied.get("/api/v1/orders").expect(200);
    }

    @Test
    void aLegacyMethodIsTurnedOffAtOnceAndForTokensHandedOut() throws IOException {
        CourierHost host = host().withCertificate(P256);
        Api byCertificate = stranger.as(stranger.post(TOKEN, signed(host, nonce(), host.uuid(), proxy))
                .expect(200)
                .path("access_token")
                .asText());
        JsonNode courier = server.admin().addCourier("legacy", "legacy.example.com");
        Api bySecret = stranger.as(server.admin()
                .authenticate(courier)
                .expect(200)
                .path("access_token")
                .asText());
        bySecret.get("/api/v1/orders").expect(200);
        try {
            assertThat(server.assay("settings", "set", "client_secret_authentication", "off")
                            .succeeded()
                            .out())
                    .containsPattern("client_secret_authentication +off");
            bySecret.get("/api/v1/orders").expect(401);
            server.admin().authenticate(courier).expect(401);
            assertThat(server.assay("courier", "add", "new", "--allow", "a.example.com")
                            .exited(1)
                            .err())
                    .contains("client_secret_authentication");
            byCertificate.get("/api/v1/orders").expect(200);

            server.assay("settings", "set", "certificate_authentication", "off").succeeded();
            byCertificate.get("/api/v1/orders").expect(401);
            assertRefused(host, signed(host, nonce(), host.uuid(), proxy), "certificate_authentication is off");
        } finally {
            server.admin()
                    .send(
                            "PATCH",
                            "/api/v1/settings",
                            Map.of("certificate_authentication", true, "client_secret_authentication", true))
                    .expect(200);
        }
        bySecret.get("/api/v1/orders").expect(401);
        server.admin().authenticate(courier).expect(200);
    }

    @Test
    void aFloodIsThrottledAndLocksNobodyOut() {
        ObjectNode courier = (ObjectNode) server.admin().addCourier("flooded", "flooded.example.com");
        long before = auditLength();

        List<Integer> guesses = IntStream.range(0, 40)
                .mapToObj(i -> server.admin()
                        .authenticate(courier.deepCopy().put("client_secret", "guess" + i))
                        .status())
                .toList();
        IntStream.range(0, 40)
                .forEach(i -> server.admin()
                        .authenticate(
                                courier.deepCopy().put("uuid", UUID.randomUUID().toString())));

        assertThat(guesses.subList(0, 20)).containsOnly(401);
        assertThat(guesses.subList(20, 40)).containsOnly(429);
        assertThat(auditLength() - before).as("20 failures and a notice, twice").isEqualTo(42);
        server.admin().authenticate(courier).expect(200);
    }

    private static LiveServer serve(String name, String settings, String trusted) throws IOException {
        Path data = Files.createDirectory(directory.resolve(name));
        Files.writeString(
                data.resolve("assay.yaml"),
                settings + "trusted_proxies:\n  addresses: [" + trusted + "]\n  client_certificate: {format: nginx}\n");
        return LiveServer.start(data);
    }

    private static CourierHost host() throws IOException {
        return new CourierHost(server, directory, Map.of());
    }

    private static CourierHost behindProxy(CourierHost host) {
        return host.edit("(?s)  ca_pem:.*?END CERTIFICATE-----\n", "")
                .set("api", "ca_file", directory.resolve("proxy.crt"));
    }

    private static String nonce() {
        return stranger.post("/api/v1/auth/nonce", "").expect(200).path("nonce").asText();
    }

    /** Signs as the manual tells other clients to. */
    private static Map<String, String> signed(CourierHost host, String nonce, String uuid, URI url) throws IOException {
        host.file("message", "assay-courier-auth-v1\n" + nonce + "\n" + uuid + "\n" + url);
        Programs.tool(host.home, "openssl", "dgst", "-sha256", "-sign", "client.key", "-out", "signature", "message")
                .succeeded();
        String signature = Base64.getEncoder().encodeToString(Files.readAllBytes(host.home.resolve("signature")));
        return Map.of("uuid", host.uuid(), "method", "certificate", "nonce", nonce, "signature", signature);
    }

    private static void assertRefused(CourierHost host, Map<String, String> proof, String reason) {
        stranger.post(TOKEN, proof).expect(401);
        assertThat(host.lastFailure()).contains(reason);
    }

    private static String escaped(CourierHost host) throws IOException {
        return URLEncoder.encode(Files.readString(host.home.resolve("client.crt")), UTF_8)
                .replace("+", "%20");
    }

    private static String curl(CourierHost host, Map<String, String> body, String... options) {
        Run run = Programs.tool(
                host.home,
                "curl",
                "-sS",
                "--noproxy",
                "*",
                "--cacert",
                directory.resolve("proxy.crt"),
                "-o",
                "answer",
                "-w",
                "%{http_code}",
                "-d",
                new String(Json.write(body), UTF_8),
                List.of(options),
                proxy + TOKEN);
        return run.succeeded().out();
    }

    private static long auditLength() {
        return server.admin()
                .get("/api/v1/audit?limit=1")
                .expect(200)
                .at("/items/0/sequence")
                .asLong();
    }
}
