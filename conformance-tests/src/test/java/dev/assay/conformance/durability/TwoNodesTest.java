package dev.assay.conformance.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.assay.adapters.pki.MasterKey;
import dev.assay.conformance.acme.AcmeUser;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Postgres;
import dev.assay.conformance.support.Programs;
import dev.assay.domain.courier.CertificateTrust;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two servers that share a PostgreSQL database, a master key and a public URL, and nothing else. */
class TwoNodesTest {
    /** The manual promises half a second. */
    private static final Duration BINDING_TIME = Duration.ofMillis(501);

    private static final String PUBLIC_URL = "https://ca.example.com";

    @TempDir
    static Path work;

    private static String database;
    private static LiveServer first;
    private static LiveServer second;

    @BeforeAll
    static void startTogether() throws IOException {
        database = Postgres.shared().newDatabase();
        String key = MasterKey.generate(new SecureRandom()).reveal();
        List<Path> directories = List.of(work.resolve("first"), work.resolve("second"));
        for (Path data : directories) {
            Files.writeString(Files.createDirectory(data).resolve("master.key"), key);
            Files.writeString(data.resolve("assay.yaml"), "public_url: " + PUBLIC_URL + "\n");
        }
        Files.writeString(directories.get(1).resolve("blocklist.yaml"), "AdminBlockedNames: [bank.example.com]\n");
        List<LiveServer> nodes = atOnce(2, i -> LiveServer.start(directories.get(i), database));
        first = nodes.get(0);
        second = nodes.get(1);
    }

    @AfterAll
    static void stop() {
        first.close();
        second.close();
    }

    @Test
    void twoFirstStartsMakeOneCa() {
        assertThat(first.data().root()).hasSameTextualContentAs(second.data().root());
        Map<String, List<String>> tables = Sql.everything(database);
        assertThat(tables.get("authority")).hasSize(1);
        assertThat(tables.get("issuer_key")).hasSize(2);
        assertThat(tables.get("policy_version"))
                .filteredOn(row -> row.contains("name=starter"))
                .hasSize(1);
    }

    @Test
    void aNodeWithoutTheMasterKeyIsToldWhatToDo() throws IOException {
        Path data = work.resolve("third");
        assertThatThrownBy(() -> LiveServer.start(data, database)).hasMessageContaining("copy it from another node");

        Files.writeString(
                data.resolve("master.key"),
                MasterKey.generate(new SecureRandom()).reveal());
        assertThatThrownBy(() -> LiveServer.start(data, database))
                .hasMessageContainingAll(
                        "master.key is not the master key of the PostgreSQL database", "Every node needs");
    }

    @Test
    void aLimitOfTenLetsExactlyTenOfTwoHundredThrough() {
        limit("rate", "*.rate.example.org", 10);
        String csr = Csrs.of("a.rate.example.org");

        List<Integer> statuses =
                atOnce(200, i -> untilHeard(() -> node(i).order(csr)).status());

        assertThat(statuses)
                .containsOnly(201, 403)
                .filteredOn(status -> status == 201)
                .hasSize(10);
        assertThat(first.admin()
                        .get("/api/v1/certificates?search=rate.example.org")
                        .expect(200)
                        .path("items"))
                .hasSize(10);
    }

    @Test
    void oneIdempotencyKeyMakesOneOrder() {
        String csr = Csrs.of("once.example.com");

        assertThat(Set.copyOf(atOnce(
                        16,
                        i -> node(i).order(csr, "Idempotency-Key", "once")
                                .expect(201)
                                .path("certificate"))))
                .hasSize(1);
    }

    @Test
    void aTokenWorksOnEveryNodeAndAChangeBindsThemAll() {
        Api courier = second.admin()
                .as(first.admin().asCourier("roaming", "*.example.net").token());
        String csr = Csrs.of("a.example.net");
        courier.order(csr).expect(201);

        limit("tight", "*.example.net", 1);
        assertThat(courier.order(csr).expect(403).toString()).contains("rate_limit_per_domain");

        change(Map.of("grants", List.of("*.example.com")));
        assertThat(courier.order(csr).expect(403).toString()).contains("not_granted");

        change(Map.of("enabled", false));
        courier.order(csr).expect(401);
    }

    @Test
    void aNonceFromOneNodeIsSpentOnceOnAny() throws Exception {
        Path directory = Files.createDirectory(work.resolve("pinned"));
        Programs.tool(
                        directory,
                        "openssl",
                        "req",
                        "-x509",
                        "-newkey",
                        "ec",
                        "-pkeyopt",
                        "ec_paramgen_curve:P-256",
                        "-nodes",
                        "-keyout",
                        "key.pem",
                        "-out",
                        "cert.pem",
                        "-subj",
                        "/CN=pinned")
                .succeeded();
        first.assay(
                        "courier",
                        "add",
                        "pinned",
                        "--allow",
                        "*.example.com",
                        "--method",
                        "certificate",
                        "--certificate",
                        directory.resolve("cert.pem"))
                .succeeded();
        String uuid = first.admin()
                .get("/api/v1/couriers/pinned")
                .expect(200)
                .path("uuid")
                .asText();
        String nonce = first.admin()
                .post("/api/v1/auth/nonce", "")
                .expect(200)
                .path("nonce")
                .asText();
        Files.write(directory.resolve("challenge"), CertificateTrust.challenge(nonce, uuid, URI.create(PUBLIC_URL)));
        Programs.tool(directory, "openssl", "dgst", "-sha256", "-sign", "key.pem", "-out", "signature", "challenge")
                .succeeded();
        Map<String, String> proof = Map.of(
                "uuid",
                uuid,
                "method",
                "certificate",
                "nonce",
                nonce,
                "signature",
                Base64.getEncoder().encodeToString(Files.readAllBytes(directory.resolve("signature"))));

        second.admin().as(null).post("/api/v1/auth/token", proof).expect(200);
        first.admin().as(null).post("/api/v1/auth/token", proof).expect(401);
    }

    @Test
    void anAcmeClientCanChangeNodesAndCannotReplayThere() {
        AcmeUser client = AcmeUser.granted(first, "*.example.com");
        String order = client.order("acme.example.com");
        Map<String, String> request = client.signed(order, null);

        client.moveTo(second);
        client.send(order, request).expect(200);
        client.moveTo(first);
        AcmeUser.problem(client.send(order, request), 400, "badNonce");
    }

    @Test
    void aSessionBeginsAndEndsOnEveryNode() {
        first.admin()
                .post("/api/v1/users", Map.of("name", "ann", "password", "a-long-enough-phrase"))
                .expect(201);
        HttpClient browser = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(Api.trusting(first.data().root()))
                .cookieHandler(new CookieManager())
                .build();
        Api here = new Api(browser, first.url(), null);
        Api there = new Api(browser, second.url(), null);

        submit(here.get("/sign-in"), there, "/sign-in", "&name=ann&password=a-long-enough-phrase");
        assertThat(here.get("/certificates").status()).isEqualTo(200);

        first.admin()
                .send("PATCH", "/api/v1/users/ann", Map.of("enabled", false))
                .expect(200);
        assertThat(there.get("/certificates").status()).isEqualTo(303);
    }

    /** Both nodes look for differences, and that there is one alert also shows the work taking effect once. */
    @Test
    void differentBlockListsRaiseOneAlert() {
        Supplier<List<String>> alerts = () -> Sql.everything(database).get("alert").stream()
                .filter(alert -> alert.contains("kind=blocklist_differs"))
                .toList();
        await().atMost(Customers.PATIENCE).until(() -> !alerts.get().isEmpty());
        for (LiveServer node : List.of(first, second)) {
            node.graph().chores().forEach(chore -> chore.work().run());
        }

        assertThat(alerts.get())
                .singleElement()
                .asString()
                .contains(first.data().nodeId(), second.data().nodeId());
    }

    private static void submit(Api.Answer page, Api node, String path, String fields) {
        String token = page.body().replaceFirst("(?s).*?name=\"form_token\"[^>]* value=\"([^\"]*).*", "$1");
        Api.Answer answer = node.send(
                "POST", path, "form_token=" + token + fields, "Content-Type", "application/x-www-form-urlencoded");
        assertThat(answer.status()).as(answer.body()).isEqualTo(303);
    }

    private static void limit(String name, String domain, int most) {
        first.admin()
                .post(
                        "/api/v1/policies",
                        Map.of(
                                "name",
                                name,
                                "domains",
                                List.of(domain),
                                "rules",
                                List.of(Map.of(
                                        "type",
                                        "rate_limit_per_domain",
                                        "values",
                                        Map.of("max_certificates", most, "period_days", 7)))))
                .expect(200);
        Customers.pause(BINDING_TIME);
    }

    private static void change(Map<String, Object> fields) {
        first.admin().send("PATCH", "/api/v1/couriers/roaming", fields).expect(200);
        Customers.pause(BINDING_TIME);
    }

    private static Api node(int i) {
        return (i % 2 == 0 ? first : second).admin();
    }

    /** A request that is shed was not decided, so it is sent again. */
    private static Api.Answer untilHeard(Supplier<Api.Answer> request) {
        return await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .atMost(Customers.PATIENCE)
                .until(request::get, answer -> answer.status() != 429 && answer.status() != 503);
    }

    private static <T> List<T> atOnce(int count, IntFunction<T> work) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        CompletableFuture<Void> go = new CompletableFuture<>();
        List<CompletableFuture<T>> results = IntStream.range(0, count)
                .mapToObj(i -> go.thenApplyAsync(unused -> work.apply(i), threads))
                .toList();
        go.complete(null);
        try {
            return results.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }
}
