package dev.assay.conformance.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrdersTest {
    private final LiveServer server = LiveServer.shared();
    private final Api admin = server.admin();

    @TempDir
    Path work;

    @ParameterizedTest
    @ValueSource(strings = {"rsa:2048", "ec -pkeyopt ec_paramgen_curve:P-384", "ed25519"})
    void opensslStrictlyAcceptsWhatIsSigned(String key) throws IOException {
        String csr = opensslCsr(key, "/CN=strict.example.com");
        JsonNode order = admin.order(csr).expect(201);
        Files.writeString(work.resolve("cert.pem"), order.at("/certificate/pem").asText());
        Files.writeString(
                work.resolve("chain.pem"), order.at("/certificate/chain_pem").asText());

        Programs.tool(
                        work,
                        "openssl",
                        "verify",
                        "-x509_strict",
                        "-purpose",
                        "sslserver",
                        "-verify_hostname",
                        "strict.example.com",
                        "-CAfile",
                        server.data().root(),
                        "-untrusted",
                        "chain.pem",
                        "cert.pem")
                .succeeded();
        assertThat(order.at("/decision/outcome").asText()).isEqualTo("allowed");
        assertThat(admin.get("/api/v1/orders/" + order.path("id").asText()).expect(200))
                .isEqualTo(order);
    }

    @Test
    void threeBrokenRulesAreNamedAlikeOfflineAndByTheServer() throws IOException {
        Path policy = Files.writeString(work.resolve("three.yaml"), """
                name: three
                domains: ["*.three.example.com"]
                rules:
                  - {type: disable_wildcard}
                  - {type: enforce_algorithm, values: {algorithm: ecdsa}}
                  - {type: enforce_max_validity, values: {max_days: 90}}
                """);
        server.assay("policy", "apply", policy).succeeded();
        String csr = opensslCsr("rsa:2048", "/CN=*.three.example.com");

        JsonNode offline = Programs.assay(
                        "check", "--policy", policy, "--days", 200, "--format", "json", work.resolve("request.csr"))
                .exited(1)
                .json();
        JsonNode denied = admin.post("/api/v1/orders", Map.of("csr", csr, "validity_days", 200))
                .expect(403);
        JsonNode preview = admin.post("/api/v1/decisions", Map.of("csr", csr, "validity_days", 200))
                .expect(200);

        assertThat(offline.findValuesAsText("code"))
                .containsExactlyInAnyOrder("disable_wildcard", "enforce_algorithm", "enforce_max_validity");
        assertThat(denied.at("/decision/violations")).isEqualTo(offline.path("violations"));
        assertThat(preview).isEqualTo(denied.path("decision"));
        assertThat(admin.get("/api/v1/orders?search=three.example").expect(200).path("items"))
                .hasSize(1);
        assertThat(server.assay("order", "show", denied.path("id").asText())
                        .succeeded()
                        .out())
                .contains("failed", "disable_wildcard");
    }

    @Test
    void aNameOutsideTheGrantsIsRefusedAndNothingIsSigned() {
        Api courier = admin.asCourier("narrow", "*.narrow.example.com");

        JsonNode denied = courier.order(Csrs.of("a.narrow.example.com", "pay.example.net"))
                .expect(403);

        assertThat(denied.path("decision").findValuesAsText("code")).containsExactly("not_granted");
        assertThat(denied.at("/requested_by/name").asText()).isEqualTo("narrow");
        assertThat(admin.get("/api/v1/certificates?search=narrow").expect(200).path("items"))
                .isEmpty();
    }

    @Test
    void twinsWithOneIdempotencyKeyShareOneOrder() throws Exception {
        Api courier = admin.asCourier("twins", "*.twins.example.com");
        String csr = Csrs.of("a.twins.example.com");

        List<Api.Answer> answers = atOnce(8, () -> courier.order(csr, "Idempotency-Key", "k"));

        assertThat(answers.stream()
                        .map(answer -> answer.json().path("id").asText())
                        .distinct())
                .hasSize(1);
        assertThat(courier.get("/api/v1/certificates").expect(200).path("items"))
                .hasSize(1);
        courier.order(Csrs.of("b.twins.example.com"), "Idempotency-Key", "k").expect(409);
        assertThat(admin.order(csr, "Idempotency-Key", "k").expect(201).path("id"))
                .isNotEqualTo(answers.get(0).json().path("id"));
    }

    @Test
    void aRateLimitIsExactUnderConcurrencyAndCountsWhatCameBeforeIt() throws Exception {
        String csr = Csrs.of("a.rate.example.com");
        admin.order(csr).expect(201);
        admin.post("/api/v1/policies", """
                {name: rate, domains: ["*.rate.example.com"],
                 rules: [{type: rate_limit_per_domain, values: {max_certificates: 5, period_days: 7}}]}
                """).expect(200);

        List<Integer> statuses = atOnce(30, () -> admin.order(csr).status());

        assertThat(statuses)
                .containsOnly(201, 403)
                .filteredOn(status -> status == 201)
                .hasSize(4);
    }

    @Test
    void theServerDecidesWhatIsARenewal() {
        admin.post("/api/v1/policies", """
                {name: window, domains: ["*.window.example.com"],
                 rules: [{type: enforce_renewal_window, values: {days_before_expiry: 30}}]}
                """).expect(200);
        Api courier = admin.asCourier("window", "*.window.example.com");
        String serial = courier.order(Csrs.of("a.window.example.com"))
                .expect(201)
                .at("/certificate/serial")
                .asText();

        assertThat(courier.order(Csrs.of("a.window.example.com"))
                        .expect(403)
                        .path("action")
                        .asText())
                .isEqualTo("certificate.renew");
        courier.post("/api/v1/certificates/" + serial + "/revoke", Map.of("reason", "superseded"))
                .expect(200);
        courier.order(Csrs.of("a.window.example.com")).expect(201);
    }

    @Test
    void aSerialIsFoundAsABrowserPrintsIt() {
        String serial = admin.order(Csrs.of("serial.example.com"))
                .expect(201)
                .at("/certificate/serial")
                .asText();
        String printed = "00:"
                + HexFormat.ofDelimiter(":")
                        .withUpperCase()
                        .formatHex(HexFormat.of().parseHex(serial));

        assertThat(admin.get("/api/v1/certificates/" + printed)
                        .expect(200)
                        .path("serial")
                        .asText())
                .isEqualTo(serial);
        assertThat(server.assay("certificate", "show", printed).succeeded().out())
                .contains(serial, "serial.example.com");
    }

    @Test
    void listsArePagedNewestFirst() {
        Api courier = admin.asCourier("pages", "*.pages.example.com");
        List<String> ids = IntStream.range(0, 3)
                .mapToObj(i -> courier.order(Csrs.of("n" + i + ".pages.example.com"))
                        .expect(201)
                        .path("id")
                        .asText())
                .toList();

        JsonNode first = courier.get("/api/v1/orders?limit=2").expect(200);
        JsonNode second = courier.get("/api/v1/orders?limit=2&cursor="
                        + first.path("next_cursor").asText())
                .expect(200);

        assertThat(first.path("items")
                        .valueStream()
                        .map(order -> order.path("id").asText()))
                .containsExactly(ids.get(2), ids.get(1));
        assertThat(second.at("/items/0/id").asText()).isEqualTo(ids.get(0));
        assertThat(second.path("next_cursor").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"csr": "not one"}                        | csr:
            {"csr": 5}                                | csr must be a string
            {}                                        | csr is required
            []                                        | must be a JSON object
            {"csr":                                   | not valid JSON at line 1
            {"csr": "a", "csr": "b"}                  | repeats a key
            {"csr": "a", "validity_day": 5}           | did you mean "validity_days"
            {"csr": "a", "validity_days": 0}          | from 1 to 36500
            {"csr": "a", "validity_days": 1.5}        | whole number
            {"csr": "a", "digest": "md5"}             | digest: unknown digest
            """)
    void aWrongBodyIsToldWhy(String body, String detail) {
        Api.Answer answer = admin.post("/api/v1/orders", body);

        assertThat(answer.expect(400).path("detail").asText()).contains(detail);
        assertThat(answer.response().headers().firstValue("Content-Type")).hasValue("application/problem+json");
    }

    @Test
    void limitsAreNamed() {
        assertThat(admin.post("/api/v1/orders", " ".repeat((1 << 20) + 1))
                        .expect(413)
                        .path("detail")
                        .asText())
                .contains("1 MiB");
        assertThat(admin.post("/api/v1/orders", "[".repeat(65))
                        .expect(400)
                        .path("detail")
                        .asText())
                .contains("64");
        assertThat(admin.as("t".repeat(17_000))
                        .get("/api/v1/orders")
                        .expect(400)
                        .path("detail")
                        .asText())
                .contains("16 KiB");
    }

    private String opensslCsr(String key, String subject) throws IOException {
        Programs.tool(
                        work,
                        "openssl",
                        "req",
                        "-new",
                        "-newkey",
                        List.of(key.split(" ", -1)),
                        "-nodes",
                        "-keyout",
                        "request.key",
                        "-subj",
                        subject,
                        "-out",
                        "request.csr")
                .succeeded();
        return Files.readString(work.resolve("request.csr"));
    }

    private static <T> List<T> atOnce(int callers, Callable<T> call) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(callers);
        List<T> results = new ArrayList<>();
        for (Future<T> result : pool.invokeAll(Collections.nCopies(callers, call))) {
            results.add(result.get());
        }
        pool.shutdown();
        return results;
    }
}
