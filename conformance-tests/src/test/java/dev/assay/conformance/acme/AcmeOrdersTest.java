package dev.assay.conformance.acme;

import static dev.assay.conformance.acme.AcmeUser.header;
import static dev.assay.conformance.acme.AcmeUser.identifiers;
import static dev.assay.conformance.acme.AcmeUser.problem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.LiveServer;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateEncodingException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Orders, renewal and revocation, for accounts whose grants are the proof. */
class AcmeOrdersTest {
    private static final String GRANT = "*.acme-orders.example.com";
    private static final String NAME = "www.acme-orders.example.com";

    private static final LiveServer server = LiveServer.shared();
    private static final JsonNode account =
            AcmeUser.addAccount(server, "--allow", GRANT, "--no-challenges", "--days", 30);

    private final AcmeUser user = AcmeUser.registered(server, account);
    private final SigningKey key = SigningKey.p256();

    private JsonNode placedOrders() {
        String id = user.kid().substring(user.kid().lastIndexOf('/') + 1);
        return server.admin()
                .get("/api/v1/orders?requester=acme:" + id)
                .expect(200)
                .path("items");
    }

    @Test
    void anOrderIsBornReadyAndGoesOnRecordUnderItsAccount() {
        String wildcard = "*." + NAME;
        String order = user.order("WWW.acme-orders.example.com", NAME, wildcard);
        assertThat(user.read(order).path("identifiers")).hasSize(2);
        assertThat(user.status(user.authorization(order))).isEqualTo("valid");

        Api.Answer finalized = user.finalizeOrder(order, key.csr(wildcard, NAME));
        X509Certificate certificate = user.download(finalized.expect(200));

        assertThat(header(finalized, "Location")).isEqualTo(order);
        assertThat(user.read(order)).isEqualTo(finalized.json());
        assertThat(certificate.getPublicKey()).isEqualTo(key.pair().getPublic());
        assertThat(Duration.between(
                        certificate.getNotBefore().toInstant(),
                        certificate.getNotAfter().toInstant()))
                .isEqualTo(Duration.ofDays(30).minusSeconds(1));
        assertThat(placedOrders().at("/0/requested_by/name")).isEqualTo(account.path("name"));
        problem(user.finalizeOrder(order, key.csr(wildcard, NAME)), 403, "orderNotReady");
    }

    @Test
    void eachRefusedNameHasItsSubproblem() {
        JsonNode problem = problem(
                user.newOrder(NAME, "a_b.acme-orders.example.com", "other.example.com", "10.0.0.1", NAME + "."),
                400,
                "rejectedIdentifier");

        assertThat(problem.has("identifier")).isFalse();
        assertThat(problem.path("subproblems"))
                .map(part -> part.at("/identifier/value").asText() + " "
                        + part.path("type").asText().replace(AcmeUser.ERROR, ""))
                .containsExactly(
                        "a_b.acme-orders.example.com malformed",
                        "other.example.com rejectedIdentifier",
                        "10.0.0.1 rejectedIdentifier",
                        NAME + ". malformed");
        problem(user.newOrder(), 400, "malformed");
        problem(
                user.post(
                        user.url("new-order"),
                        Map.of("identifiers", identifiers(NAME), "notAfter", "2040-01-01T00:00:00Z")),
                400,
                "malformed");
    }

    @Test
    void aCsrThatDoesNotFitLeavesTheOrderReady() {
        String order = user.order(NAME);
        String other = "pay.acme-orders.example.com";
        byte[] forged = Base64.getUrlDecoder().decode(key.csr(NAME));
        forged[forged.length - 1] ^= 1;

        for (String csr : List.of(
                key.csr(other),
                key.csr(NAME, other),
                key.csr(Subject.EMPTY.with(SubjectField.COMMON_NAME, other), List.of(San.dns(NAME)), Usages.NONE),
                key.csr(Subject.EMPTY.with(SubjectField.COMMON_NAME, "Free Text"), List.of(San.dns(NAME)), Usages.NONE),
                key.csr(Subject.EMPTY, List.of(San.dns(NAME), San.email("a@" + NAME)), Usages.NONE),
                user.key().csr(NAME),
                SigningKey.base64(forged),
                "AAAA")) {
            problem(user.finalizeOrder(order, csr), 400, "badCSR");
        }

        assertThat(placedOrders()).isEmpty();
        user.finalizeOrder(order, key.csr(NAME)).expect(200);
    }

    @Test
    void anotherAccountsThingsAreOutOfReach() {
        AcmeUser other = AcmeUser.registered(server, account);
        String order = user.order(NAME);
        String authorization = user.authorization(order);

        problem(other.post(order, null), 403, "unauthorized");
        problem(other.post(order + "/finalize", Map.of("csr", key.csr(NAME))), 403, "unauthorized");
        problem(other.post(authorization, Map.of("status", "deactivated")), 403, "unauthorized");
        problem(other.post(user.kid(), Map.of("status", "deactivated")), 403, "unauthorized");
        problem(other.post(user.kid() + "/orders", null), 403, "unauthorized");

        JsonNode valid = user.finalizeOrder(order, key.csr(NAME)).expect(200);
        problem(other.post(valid.path("certificate").asText(), null), 403, "unauthorized");
    }

    @Test
    void racingFinalizesYieldOneCertificate() {
        String url = user.order(NAME) + "/finalize";
        List<Map<String, String>> requests = Stream.generate(
                        () -> user.signed(url, Map.of("csr", SigningKey.p256().csr(NAME))))
                .limit(6)
                .toList();

        List<CompletableFuture<Api.Answer>> answers = requests.stream()
                .map(request ->
                        CompletableFuture.supplyAsync(() -> user.send(url, request), work -> new Thread(work).start()))
                .toList();

        assertThat(answers.stream().map(CompletableFuture::join).filter(answer -> answer.status() != 200))
                .hasSize(5)
                .allSatisfy(answer -> problem(answer, 403, "orderNotReady"));
        assertThat(placedOrders()).hasSize(1);
    }

    @Test
    void aDenialNamesEveryViolationAndAWarningReachesTheClient(@TempDir Path directory) throws IOException {
        server.assay("policy", "apply", Files.writeString(directory.resolve("policy.yaml"), """
                        name: acme-strict
                        domains: ["*.strict.acme-orders.example.com"]
                        rules:
                          - {type: disable_wildcard}
                          - {type: enforce_max_validity, values: {max_days: 7}}
                        ---
                        name: acme-limited
                        domains: [limited.acme-orders.example.com]
                        rules:
                          - {type: rate_limit_per_domain, values: {max_certificates: 1, period_days: 1}}
                          - {type: enforce_max_validity, mode: soft, values: {max_days: 7}}
                        """))
                .succeeded();
        String wildcard = "*.strict.acme-orders.example.com";
        String limited = "limited.acme-orders.example.com";
        String order = user.order(wildcard);

        JsonNode denial = problem(user.finalizeOrder(order, key.csr(wildcard)), 403, "compound");
        assertThat(denial.path("detail").asText()).contains("disable_wildcard", "at most 7", "acme-strict");
        assertThat(user.status(order)).isEqualTo("invalid");
        assertThat(user.read(order).at("/error/subproblems")).isNotEmpty().isEqualTo(denial.path("subproblems"));

        JsonNode warned =
                user.finalizeOrder(user.order(limited), key.csr(limited)).expect(200);
        assertThat(warned.path("warnings").toString()).contains("enforce_max_validity of policy acme-limited");
        Api.Answer throttled = user.finalizeOrder(user.order(limited), key.csr(limited));
        problem(throttled, 429, "rateLimited");
        assertThat(Long.parseLong(header(throttled, "Retry-After"))).isBetween(86_000L, 86_401L);
    }

    @Test
    void anOpenOrderIsHeldToTheAccountAsItStandsAtFinalize() {
        JsonNode own = AcmeUser.addAccount(server, "--allow", GRANT, "--no-challenges");
        AcmeUser client = AcmeUser.registered(server, own);
        String order = client.order(NAME);
        String name = own.path("name").asText();

        server.assay("acme-account", "update", name, "--challenges").succeeded();
        problem(client.finalizeOrder(order, key.csr(NAME)), 403, "unauthorized");

        server.assay("acme-account", "update", name, "--no-challenges", "--allow", "b.example.com")
                .succeeded();
        assertThat(problem(client.finalizeOrder(order, key.csr(NAME)), 400, "rejectedIdentifier")
                        .toString())
                .contains("not_granted");
    }

    @Test
    void aCertificateIsReplacedOnceAndByItsOwnAccount() {
        X509Certificate old = user.obtain(key, NAME);
        String id = renewalId(old);
        BiFunction<AcmeUser, String, Api.Answer> replace = (client, name) ->
                client.post(client.url("new-order"), Map.of("identifiers", identifiers(name), "replaces", id));

        problem(replace.apply(AcmeUser.registered(server, account), NAME), 403, "unauthorized");
        problem(replace.apply(user, "unrelated.acme-orders.example.com"), 400, "malformed");
        JsonNode abandoned = replace.apply(user, NAME).expect(201);
        assertThat(abandoned.path("replaces").asText()).isEqualTo(id);
        problem(replace.apply(user, NAME), 409, "alreadyReplaced");

        user.post(abandoned.at("/authorizations/0").asText(), Map.of("status", "deactivated"))
                .expect(200);
        user.finalizeOrder(header(replace.apply(user, NAME), "Location"), key.csr(NAME))
                .expect(200);
        problem(replace.apply(user, NAME), 409, "alreadyReplaced");
    }

    @Test
    void theRenewalWindowLiesInTheLastThirdUntilRevocation() throws CertificateEncodingException {
        X509Certificate certificate = user.obtain(key, NAME);
        String path = "/acme/renewal-info/" + renewalId(certificate);
        Api anyone = server.admin().as(null);

        Api.Answer answer = anyone.get(path);
        assertThat(header(answer, "Retry-After")).isEqualTo("21600");
        assertThat(Instant.parse(answer.expect(200).at("/suggestedWindow/start").asText()))
                .isEqualTo(certificate
                        .getNotBefore()
                        .toInstant()
                        .plus(Duration.ofDays(20))
                        .minusSeconds(2));
        anyone.get(path.replaceFirst("info/[^.]+", "info/AAAA")).expect(404);
        anyone.get("/acme/renewal-info/nonsense").expect(400);

        assertThat(user.post(user.url("revoke-cert"), revocation(certificate, 4))
                        .status())
                .isEqualTo(200);
        assertThat(Instant.parse(
                        anyone.get(path).expect(200).at("/suggestedWindow/end").asText()))
                .isBefore(Instant.now());
    }

    @Test
    void revocationTakesTheKeyOrAnAuthorizationForEveryName() throws CertificateEncodingException {
        String second = "second.acme-orders.example.com";
        X509Certificate byName = user.obtain(SigningKey.p256(), NAME, second);
        X509Certificate byKey = user.obtain(key, NAME);
        AcmeUser other = AcmeUser.registered(server, account);
        String url = user.url("revoke-cert");

        other.order(NAME);
        problem(other.post(url, revocation(byName, 5)), 403, "unauthorized");
        other.order(second);
        problem(other.post(url, revocation(byName, 1)), 400, "badRevocationReason");
        problem(other.post(url, revocation(byName, 6)), 400, "badRevocationReason");
        assertThat(other.post(url, revocation(byName, 5)).status()).isEqualTo(200);
        problem(user.post(url, revocation(byName, 5)), 400, "alreadyRevoked");

        byte[] lookAlike = byKey.getEncoded();
        lookAlike[lookAlike.length - 1] ^= 1;
        AcmeUser holder = new AcmeUser(server, key);
        problem(holder.postWithKey(url, Map.of("certificate", SigningKey.base64(lookAlike))), 404, "malformed");
        problem(other.postWithKey(url, revocation(byKey, 1)), 403, "unauthorized");
        assertThat(holder.postWithKey(url, revocation(byKey, 1)).status()).isEqualTo(200);
        assertThat(server.admin()
                        .get("/api/v1/certificates/" + Serial.of(byKey.getSerialNumber()))
                        .body())
                .contains("\"revoked\"", "keyCompromise");
        problem(other.finalizeOrder(other.order(NAME), key.csr(NAME)), 400, "badCSR");
    }

    @Test
    void aKeyThatItsClientCalledCompromisedIsRefusedToANewRegistration() throws CertificateEncodingException {
        X509Certificate certificate = user.obtain(key, NAME);
        assertThat(user.post(user.url("revoke-cert"), revocation(certificate, 1))
                        .status())
                .isEqualTo(200);

        AcmeUser again = AcmeUser.registered(server, account);

        assertThat(problem(again.finalizeOrder(again.order(NAME), key.csr(NAME)), 400, "badCSR")
                        .toString())
                .contains("compromised_key");
    }

    @Test
    void aKeyThatTheGateRefusesIsOnRecordAndLeavesTheOrderReady() {
        String order = user.order(NAME);

        JsonNode refusal = problem(
                user.finalizeOrder(
                        order, SigningKey.generate("RS256", "RSA", 1024).csr(NAME)),
                400,
                "badCSR");

        assertThat(refusal.toString()).contains("weak_key");
        assertThat(placedOrders().at("/0/decision/outcome").asText()).isEqualTo("denied");
        assertThat(user.status(order)).isEqualTo("ready");
        user.finalizeOrder(order, key.csr(NAME)).expect(200);
        assertThat(user.status(order)).isEqualTo("valid");
    }

    @Test
    void aCompromisedKeyServesNoAccount() throws CertificateEncodingException {
        X509Certificate certificate = user.obtain(key, NAME);
        AcmeUser holder = new AcmeUser(server, key);
        holder.register(account, List.of()).expect(201);
        SigningKey other = SigningKey.p256();

        for (X509Certificate each : List.of(certificate, user.obtain(other, NAME))) {
            assertThat(user.post(user.url("revoke-cert"), revocation(each, 1)).status())
                    .isEqualTo(200);
        }

        assertThat(problem(holder.newOrder(NAME), 401, "unauthorized").toString())
                .contains("compromised");
        problem(new AcmeUser(server, other).register(account, List.of()), 400, "badPublicKey");
    }

    private static Map<String, Object> revocation(X509Certificate certificate, int reason)
            throws CertificateEncodingException {
        return Map.of("certificate", SigningKey.base64(certificate.getEncoded()), "reason", reason);
    }

    private static String renewalId(X509Certificate certificate) {
        byte[] extension = certificate.getExtensionValue("2.5.29.35");
        return SigningKey.base64(Arrays.copyOfRange(extension, 6, extension.length)) + "."
                + SigningKey.base64(certificate.getSerialNumber().toByteArray());
    }
}
