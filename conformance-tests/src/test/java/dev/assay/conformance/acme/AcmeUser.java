package dev.assay.conformance.acme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.request.San;
import java.io.ByteArrayInputStream;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** An ACME client that shows every answer as it came. */
public final class AcmeUser {
    static final String ERROR = "urn:ietf:params:acme:error:";

    private final String base;
    private Api api;
    private SigningKey key;
    private String kid;

    AcmeUser(LiveServer server, SigningKey key) {
        this.api = server.admin().as(null);
        this.key = key;
        this.base =
                api.get("/acme/directory").expect(200).path("newNonce").asText().replace("/acme/new-nonce", "");
    }

    /** Makes an account with the options of {@code acme-account add}, and returns its binding. */
    static JsonNode addAccount(LiveServer server, Object... options) {
        return server.assay("acme-account", "add", "a" + UUID.randomUUID(), Programs.words(options), "--format", "json")
                .succeeded()
                .json();
    }

    /** A client that has registered under the account or, if that is null, under none. */
    static AcmeUser registered(LiveServer server, JsonNode account) {
        AcmeUser user = new AcmeUser(server, SigningKey.p256());
        user.register(account, List.of()).expect(201);
        return user;
    }

    /** A client whose grants are the proof. */
    public static AcmeUser granted(LiveServer server, String grant) {
        return registered(server, addAccount(server, "--allow", grant, "--no-challenges"));
    }

    /** Checks that the answer is that ACME problem, with a fresh nonce, and returns it. */
    public static JsonNode problem(Api.Answer answer, int status, String type) {
        JsonNode problem = answer.expect(status);
        assertThat(problem.path("type").asText()).as(answer.body()).isEqualTo(ERROR + type);
        assertThat(header(answer, "Content-Type")).startsWith("application/problem+json");
        assertThat(header(answer, "Replay-Nonce")).isNotEmpty();
        return problem;
    }

    static String header(Api.Answer answer, String name) {
        return answer.response().headers().firstValue(name).orElse("");
    }

    static San san(String name) {
        return IpAddress.parse(name) == null ? San.dns(name) : San.ip(name);
    }

    static List<Map<String, String>> identifiers(String... names) {
        return Stream.of(names)
                .map(name -> Map.of("type", san(name).kind().toString(), "value", name))
                .toList();
    }

    SigningKey key() {
        return key;
    }

    String kid() {
        return kid;
    }

    String url(String path) {
        return base + "/acme/" + path;
    }

    void useKey(SigningKey other) {
        key = other;
    }

    /** Goes on at another node that has the same public URL. */
    public void moveTo(LiveServer server) {
        api = server.admin().as(null);
    }

    Api.Answer register(JsonNode account, List<String> contacts) {
        Map<String, Object> payload = new HashMap<>(Map.of("contact", contacts));
        if (account != null) {
            payload.put(
                    "externalAccountBinding",
                    key.binding(
                            url("new-account"),
                            account.path("key_id").asText(),
                            account.path("hmac_key").asText()));
        }
        Api.Answer answer = postWithKey(url("new-account"), payload);
        kid = header(answer, "Location");
        return answer;
    }

    String nonce() {
        return header(api.send("HEAD", "/acme/new-nonce", ""), "Replay-Nonce");
    }

    public Map<String, String> signed(String url, Object payload) {
        return key.sign(Map.of("kid", kid, "nonce", nonce(), "url", url), payload);
    }

    public Api.Answer send(String url, Object jws) {
        assertThat(url).startsWith(base);
        return api.send("POST", url.substring(base.length()), jws, "Content-Type", "application/jose+json");
    }

    Api.Answer post(String url, Object payload) {
        return send(url, signed(url, payload));
    }

    Api.Answer postWithKey(String url, Object payload) {
        return send(url, key.sign(Map.of("jwk", key.jwk(), "nonce", nonce(), "url", url), payload));
    }

    JsonNode read(String url) {
        return post(url, null).expect(200);
    }

    Api.Answer newOrder(String... names) {
        return post(url("new-order"), Map.of("identifiers", identifiers(names)));
    }

    /** Places an order, and returns its URL. */
    public String order(String... names) {
        Api.Answer answer = newOrder(names);
        answer.expect(201);
        return header(answer, "Location");
    }

    String status(String url) {
        return read(url).path("status").asText();
    }

    /** The URL of the order's first authorization. */
    String authorization(String order) {
        return read(order).at("/authorizations/0").asText();
    }

    Api.Answer finalizeOrder(String order, String csr) {
        return post(read(order).path("finalize").asText(), Map.of("csr", csr));
    }

    /** Orders names that need no challenge. */
    public X509Certificate obtain(SigningKey certified, String... names) {
        return download(finalizeOrder(order(names), certified.csr(names)).expect(200));
    }

    X509Certificate download(JsonNode order) {
        Api.Answer answer = post(order.path("certificate").asText(), null);
        assertThat(header(answer, "Content-Type")).isEqualTo("application/pem-certificate-chain");
        try {
            return (X509Certificate) CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(answer.body().getBytes(UTF_8)));
        } catch (CertificateException e) {
            throw new AssertionError(answer.body(), e);
        }
    }
}
