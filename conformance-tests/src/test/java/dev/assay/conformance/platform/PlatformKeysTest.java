package dev.assay.conformance.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JWEObject;
import com.nimbusds.jose.crypto.ECDHDecrypter;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.Engine;
import dev.assay.conformance.support.LiveBridge;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.San;
import dev.assay.domain.text.Bytes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlatformKeysTest {
    private static final String ORDERS = "/api/v1/orders";

    private final LiveServer server = LiveServer.shared();
    private final Api admin = server.admin();
    private final Api courier = admin.asCourier("keyless-" + UUID.randomUUID(), "*.keys.example.com");
    private final ECKey recipient = new ECKeyGenerator(Curve.P_256).generate();

    PlatformKeysTest() throws Exception {}

    @ParameterizedTest
    @ValueSource(strings = {"ec-p256", "ec-p384", "ec-p521", "rsa-2048", "ed25519"})
    void theKeyComesEncryptedAndMatchesItsCertificate(String algorithm) throws Exception {
        Map<String, Object> body = body("A.keys.example.com.");
        body.put("key_algorithm", algorithm);
        body.put("subject", Map.of("organization", "Example Ltd", "organizational_unit", List.of("A", "B")));
        body.put("extended_key_usage", List.of("clientAuth"));

        JsonNode order = courier.post(ORDERS, body).expect(201);

        Csr certified = certified(order);
        assertThat(order.path("key_source").asText()).isEqualTo("platform");
        assertThat(PrivateKeys.publicKeyOf(opened(order))).isEqualTo(certified.key());
        assertThat(certified.key().kind()).isEqualTo(algorithm);
        assertThat(certified.sans()).containsExactly(San.dns("a.keys.example.com"));
        assertThat(certified.subject().toString()).isEqualTo("O=Example Ltd, OU=A, OU=B");
        assertThat(certified.usages().extended()).map(Object::toString).containsExactly("clientAuth");
    }

    @Test
    void onlyTheOrdererGetsItAndNoFileHoldsItInTheClear(@TempDir Path data) throws Exception {
        try (LiveServer own = LiveServer.start(data, Engine.H2.url(data))) {
            assertOnlyTheOrdererGetsIt(own.admin(), own.admin().asCourier("orderer", "*.keys.example.com"), data);
        }
    }

    private void assertOnlyTheOrdererGetsIt(Api admin, Api courier, Path data) throws Exception {
        JsonNode order = courier.post(ORDERS, body("b.keys.example.com")).expect(201);
        String path = ORDERS + "/" + order.path("id").asText();
        String jwe = order.path("encrypted_key").asText();

        assertThat(courier.get(path).expect(200).path("encrypted_key").asText()).isEqualTo(jwe);
        assertThat(admin.get(path).expect(200).hasNonNull("encrypted_key")).isFalse();
        assertThat(admin.get(ORDERS).body() + admin.get("/api/v1/audit").body()).doesNotContain(jwe);
        byte[] key = opened(order).toArray();
        StringBuilder disk = new StringBuilder();
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                disk.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        assertThat(disk.indexOf(jwe)).isPositive();
        assertThat(disk.indexOf(new String(key, StandardCharsets.ISO_8859_1))).isNegative();
        assertThat(disk.indexOf(Base64.getEncoder().encodeToString(key).substring(0, 64)))
                .isNegative();
    }

    @Test
    void repeatsEvenAtOnceGetOneOrderAndItsKey() throws Exception {
        Map<String, Object> body = body("c.keys.example.com");
        ExecutorService twins = Executors.newFixedThreadPool(4);
        Callable<JsonNode> place =
                () -> courier.send("POST", ORDERS, body, "Idempotency-Key", "k").expect(201);
        List<Future<JsonNode>> answers = twins.invokeAll(Collections.nCopies(6, place));
        twins.shutdown();

        assertThat(courier.get(ORDERS).expect(200).path("items")).hasSize(1);
        for (Future<JsonNode> answer : answers) {
            assertThat(PrivateKeys.publicKeyOf(opened(answer.get())))
                    .isEqualTo(certified(answers.get(0).get()).key());
        }
        for (Map.Entry<String, ?> change : Map.of(
                        "names", List.of("other.keys.example.com"),
                        "key_algorithm", "ec-p384",
                        "recipient_key",
                                new ECKeyGenerator(Curve.P_256)
                                        .generate()
                                        .toPublicJWK()
                                        .toJSONObject())
                .entrySet()) {
            Map<String, Object> changed = new HashMap<>(body);
            changed.put(change.getKey(), change.getValue());
            courier.send("POST", ORDERS, changed, "Idempotency-Key", "k").expect(409);
        }
    }

    @Test
    void aDenialHasNoKeyAndADecisionStoresNothing() throws Exception {
        JsonNode decision = courier.post("/api/v1/decisions", Map.of("names", List.of("pay.example.net")))
                .expect(200);
        assertThat(decision.at("/violations").toString()).contains("not_granted");
        assertThat(courier.get(ORDERS).expect(200).path("items")).isEmpty();

        Map<String, Object> body = body("d.keys.example.com");
        body.put("subject", Map.of("common_name", "pay.example.net"));
        assertThat(courier.post(ORDERS, body).expect(403).hasNonNull("encrypted_key"))
                .isFalse();

        Bytes first = opened(courier.post(ORDERS, body("d.keys.example.com")).expect(201));
        assertThat(opened(courier.post(ORDERS, body("d.keys.example.com")).expect(201)))
                .isNotEqualTo(first);
    }

    @Test
    void wrongBodiesAreRefusedByName() {
        Map<String, Object> offCurve = recipient.toPublicJWK().toJSONObject();
        offCurve.put("y", recipient.getX().toString());

        assertThat(refusal("csr", Csrs.of("e.keys.example.com"))).contains("cannot stand beside csr");
        assertThat(refusal("recipient_key", null)).contains("recipient_key is required");
        assertThat(refusal("recipient_key", offCurve)).contains("recipient_key", "on that curve");
        assertThat(refusal("recipient_key", Map.of())).contains("recipient_key", "kty EC");
        assertThat(refusal("recipient_key", recipient.toJSONObject()))
                .contains("private key")
                .doesNotContain(recipient.getD().toString());
        assertThat(refusal("key_algorithm", "rsa-1024")).contains("key_algorithm");
        assertThat(refusal("subject", Map.of("organisation", "x"))).contains("subject", "organization");
        assertThat(refusal("names", List.of("a.example.com, b.example.com"))).contains("names", "not one name");
    }

    @Test
    void theCourierInstallsAPlatformKeyThroughABridge(@TempDir Path directory) throws IOException {
        try (LiveBridge bridge = LiveBridge.start(server)) {
            String config = server.assay(
                            "courier", "add", "thin", "--allow", "thin.example.com", "--name", "thin.example.com")
                    .succeeded()
                    .out();
            Files.writeString(
                    directory.resolve("config.yaml"),
                    config.replace("api:\n", "api:\n  bridge: " + bridge.address() + "\n")
                            .replace("certificate:\n", "certificate:\n  generate_keys_locally: false\n"));

            Programs.run(directory, Map.of(), Programs.courierCommand()).succeeded();

            JsonNode order =
                    admin.get(ORDERS + "?search=thin.example.com").expect(200).at("/items/0");
            assertThat(order.path("key_source").asText()).isEqualTo("platform");
            assertThat(order.at("/bridge/name").asText()).isEqualTo(bridge.name());
            assertThat(PrivateKeys.publicKeyOf(
                            PrivateKeys.read(Files.readAllBytes(directory.resolve("certificates/thin/key.pem")))))
                    .isEqualTo(certified(order).key());
        }
    }

    private String refusal(String field, Object value) {
        Map<String, Object> body = body("e.keys.example.com");
        body.put(field, value);
        return courier.post(ORDERS, body).expect(400).path("detail").asText();
    }

    private Map<String, Object> body(String name) {
        return new HashMap<>(Map.of(
                "names", List.of(name), "recipient_key", recipient.toPublicJWK().toJSONObject()));
    }

    private Bytes opened(JsonNode order) throws Exception {
        JWEObject jwe = JWEObject.parse(order.path("encrypted_key").asText());
        assertThat(jwe.getHeader().toJSONObject())
                .containsEntry("alg", "ECDH-ES")
                .containsEntry("enc", "A256GCM");
        jwe.decrypt(new ECDHDecrypter(recipient));
        return PrivateKeys.read(jwe.getPayload().toBytes());
    }

    private static Csr certified(JsonNode order) {
        return new SavedPki()
                .readCertificates(order.at("/certificate/pem").asText().getBytes(UTF_8))
                .get(0)
                .content();
    }
}
