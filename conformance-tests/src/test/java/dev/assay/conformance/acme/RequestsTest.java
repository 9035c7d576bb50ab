package dev.assay.conformance.acme;

import static dev.assay.conformance.acme.AcmeUser.header;
import static dev.assay.conformance.acme.AcmeUser.identifiers;
import static dev.assay.conformance.acme.AcmeUser.problem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.LiveServer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Signed requests and accounts, on a server with the default settings. */
class RequestsTest {
    private static final String NAME = "a.requests.example.com";
    private static final Map<String, Object> ORDER = Map.of("identifiers", identifiers(NAME));

    private static final LiveServer server = LiveServer.shared();
    private static final JsonNode account = AcmeUser.addAccount(server, "--allow", NAME, "--no-challenges");

    private final AcmeUser user = AcmeUser.registered(server, account);
    private final String newOrder = user.url("new-order");

    private JsonNode orders() {
        return user.read(user.read(user.kid()).path("orders").asText()).path("orders");
    }

    @Test
    void theDirectoryAndNoncesAreOpenAndNothingElseTakesAGet() {
        Api anyone = server.admin().as(null);

        assertThat(anyone.get("/acme/directory")
                        .expect(200)
                        .at("/meta/externalAccountRequired")
                        .asBoolean())
                .isTrue();
        assertThat(anyone.send("HEAD", "/acme/new-nonce", "").status()).isEqualTo(200);
        Api.Answer nonce = anyone.get("/acme/new-nonce");
        assertThat(nonce.status()).isEqualTo(204);
        assertThat(header(nonce, "Replay-Nonce")).isNotEmpty().isNotEqualTo(user.nonce());
        assertThat(header(nonce, "Cache-Control")).isEqualTo("no-store");
        assertThat(header(nonce, "Link")).isEqualTo("<" + user.url("directory") + ">;rel=\"index\"");
        assertThat(user.read(user.url("directory")).has("renewalInfo")).isTrue();
        assertThat(anyone.get("/acme/new-order").expect(405).path("type").asText())
                .endsWith(":malformed");
    }

    @Test
    void ofManyCopiesOfARequestOneIsServed() {
        Map<String, String> request = user.signed(newOrder, ORDER);

        List<CompletableFuture<Api.Answer>> copies = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> user.send(newOrder, request), work -> new Thread(work).start()))
                .limit(8)
                .toList();

        assertThat(copies.stream().map(CompletableFuture::join).filter(answer -> answer.status() != 201))
                .hasSize(7)
                .allSatisfy(answer -> problem(answer, 400, "badNonce"));
        assertThat(orders()).hasSize(1);
    }

    @Test
    void aBadRequestGetsItsProblemAndChangesNothing() {
        Map<String, Object> good = Map.of("kid", user.kid(), "nonce", user.nonce(), "url", newOrder);
        BiFunction<String, Object, Api.Answer> withHeader = (name, value) -> {
            Map<String, Object> changed = new HashMap<>(good);
            changed.put(name, value);
            return user.send(newOrder, user.key().sign(changed, ORDER));
        };
        Map<String, Object> unprotected = new HashMap<>(user.key().sign(good, ORDER));
        unprotected.put("header", Map.of());

        problem(withHeader.apply("nonce", "A".repeat(32)), 400, "badNonce");
        problem(withHeader.apply("nonce", null), 400, "badNonce");
        problem(withHeader.apply("url", user.url("new-account")), 403, "unauthorized");
        problem(withHeader.apply("kid", user.url("account/" + UUID.randomUUID())), 400, "accountDoesNotExist");
        problem(withHeader.apply("jwk", user.key().jwk()), 400, "malformed");
        problem(withHeader.apply("crit", List.of("exp")), 400, "malformed");
        problem(withHeader.apply("alg", "RS256"), 400, "malformed");
        for (String algorithm : List.of("none", "HS256")) {
            assertThat(problem(withHeader.apply("alg", algorithm), 400, "badSignatureAlgorithm")
                            .path("algorithms")
                            .toString())
                    .contains("ES256", "RS256");
        }
        problem(user.send(newOrder, SigningKey.p256().sign(good, ORDER)), 400, "malformed");
        problem(user.send(newOrder, unprotected), 400, "malformed");
        problem(user.send(newOrder, "{\"protected\":"), 400, "malformed");
        problem(user.postWithKey(newOrder, ORDER), 400, "malformed");
        problem(server.admin().send("POST", "/acme/new-order", user.key().sign(good, ORDER)), 415, "malformed");

        assertThat(orders()).isEmpty();
        user.send(newOrder, user.key().sign(good, ORDER)).expect(201);
    }

    @Test
    void anOversizedJwsIsRefusedByItsLimit() {
        Api.Answer answer =
                user.post(newOrder, Map.of("identifiers", identifiers(NAME), "padding", "x".repeat(800_000)));

        assertThat(problem(answer, 413, "malformed").path("detail").asText()).contains("1 MiB");
        assertThat(orders()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"ES384,EC,384", "ES512,EC,521", "RS256,RSA,2048", "EdDSA,Ed25519,255"})
    void everyKindOfKeyRegistersOnceAndOrders(String algorithm, String family, int bits) {
        AcmeUser other = new AcmeUser(server, SigningKey.generate(algorithm, family, bits));
        problem(
                other.postWithKey(other.url("new-account"), Map.of("onlyReturnExisting", true)),
                400,
                "accountDoesNotExist");

        String url = header(other.register(account, List.of()), "Location");
        other.register(null, List.of()).expect(200);

        assertThat(other.kid()).isNotEmpty().isEqualTo(url);
        assertThat(other.status(other.order(NAME))).isEqualTo("ready");
    }

    @Test
    void aNewAccountReflectsItsBinding() {
        AcmeUser other = new AcmeUser(server, SigningKey.p256());
        String url = other.url("new-account");
        Map<String, String> binding = other.key()
                .binding(
                        url,
                        account.path("key_id").asText(),
                        account.path("hmac_key").asText());

        JsonNode created = other.postWithKey(url, Map.of("externalAccountBinding", binding))
                .expect(201);

        assertThat(created.path("externalAccountBinding")).isEqualTo(Json.MAPPER.valueToTree(binding));
    }

    @Test
    void registrationNeedsASoundKeyAndItsOwnBinding() {
        AcmeUser other = new AcmeUser(server, SigningKey.p256());
        ObjectNode wrongKey = ((ObjectNode) account).deepCopy().put("hmac_key", "A".repeat(43));
        String url = other.url("new-account");
        Object anothers = user.key()
                .binding(
                        url,
                        account.path("key_id").asText(),
                        account.path("hmac_key").asText());

        assertThat(problem(other.register(null, List.of()), 400, "externalAccountRequired")
                        .toString())
                .contains("challenges.open_registration");
        problem(other.register(wrongKey, List.of()), 401, "unauthorized");
        problem(other.postWithKey(url, Map.of("externalAccountBinding", anothers)), 400, "malformed");
        problem(
                new AcmeUser(server, SigningKey.generate("RS256", "RSA", 1024)).register(account, List.of()),
                400,
                "badPublicKey");
        other.register(account, List.of()).expect(201);
    }

    @ParameterizedTest
    @CsvSource({
        "tel:+15550100, unsupportedContact",
        "mailto:ops@example.com, invalidContact",
        "mailto:ops@nowhere, invalidContact",
        "mailto:öps@corp.internal, invalidContact",
        "'mailto:a@corp.internal,b@corp.internal', invalidContact",
        "mailto:ops@corp.internal?subject=x, invalidContact"
    })
    void contactsPassTheEmailCheck(String contact, String type) {
        problem(new AcmeUser(server, SigningKey.p256()).register(account, List.of(contact)), 400, type);
        user.post(user.kid(), Map.of("contact", List.of("mailto:ops@corp.internal")))
                .expect(200);
        problem(user.post(user.kid(), Map.of("contact", List.of(contact))), 400, type);

        assertThat(user.read(user.kid()).at("/contact/0").asText()).isEqualTo("mailto:ops@corp.internal");
    }

    @Test
    void aKeyRollsOverOnlyToOneThatIsFreeAndAgrees() {
        String url = user.url("key-change");
        SigningKey next = SigningKey.p256();
        AcmeUser other = AcmeUser.registered(server, account);
        Map<String, Object> change =
                Map.of("account", user.kid(), "oldKey", user.key().jwk());
        BiFunction<SigningKey, Object, Api.Answer> roll =
                (key, payload) -> user.post(url, key.sign(Map.of("jwk", key.jwk(), "url", url), payload));

        problem(
                roll.apply(
                        next,
                        Map.of("account", other.kid(), "oldKey", user.key().jwk())),
                400,
                "malformed");
        problem(roll.apply(next, Map.of("account", user.kid(), "oldKey", next.jwk())), 400, "malformed");
        problem(user.post(url, user.key().sign(Map.of("jwk", next.jwk(), "url", url), change)), 400, "malformed");
        Api.Answer taken = roll.apply(other.key(), change);
        problem(taken, 409, "malformed");
        assertThat(header(taken, "Location")).isEqualTo(other.kid());

        roll.apply(next, change).expect(200);
        problem(user.newOrder(NAME), 400, "malformed");
        user.useKey(next);
        user.newOrder(NAME).expect(201);
    }

    @Test
    void aClientIsLockedOutByItselfOrByAnOperator() {
        JsonNode own = AcmeUser.addAccount(server, "--allow", NAME, "--no-challenges");
        String name = own.path("name").asText();
        AcmeUser first = AcmeUser.registered(server, own);
        AcmeUser second = AcmeUser.registered(server, own);

        user.post(user.kid(), Map.of("status", "deactivated")).expect(200);
        problem(user.newOrder(NAME), 401, "unauthorized");
        problem(user.register(account, List.of()), 401, "unauthorized");

        server.assay("acme-account", "disable", name).succeeded();
        problem(first.newOrder(NAME), 401, "unauthorized");
        server.assay("acme-account", "enable", name).succeeded();
        server.assay("acme-account", "rotate-key", name).succeeded();
        problem(new AcmeUser(server, SigningKey.p256()).register(own, List.of()), 401, "unauthorized");

        JsonNode newestFirst = server.assay("acme-account", "registrations", name, "--format", "json")
                .json();
        assertThat(newestFirst).hasSize(2);
        server.assay("acme-account", "deactivate", newestFirst.at("/0/id").asText())
                .succeeded();
        problem(second.newOrder(NAME), 401, "unauthorized");
        first.newOrder(NAME).expect(201);

        server.assay("acme-account", "delete", name).succeeded();
        problem(first.newOrder(NAME), 400, "accountDoesNotExist");
    }
}
