package dev.assay.conformance.durability;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.persistence.store.SqlAlertStore;
import dev.assay.conformance.acme.AcmeUser;
import dev.assay.conformance.acme.SigningKey;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import dev.assay.domain.alert.Notice;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What {@link #fill} put into a server, and how to see that a server has it. Fixtures of earlier releases hold this
 * record as JSON, so a component may be added but never removed.
 *
 * @param answers what the API said, by path
 */
record Sample(Map<String, JsonNode> answers, JsonNode courier, String csr, String orderId, String roots) {
    private static final String PASSWORD = "a long enough phrase";

    /** Stores something of every kind, through the front door. */
    static Sample fill(LiveServer server) {
        Api admin = server.admin();
        for (int limit : List.of(5, 2)) {
            admin.post("/api/v1/policies", """
                    {name: sample, description: "Grüße, 世界 🔐", domains: ["*.sample.example.org"],
                     rules: [{type: rate_limit_per_domain, values: {max_certificates: LIMIT, period_days: 3650}}]}
                    """.replace("LIMIT", "" + limit)).expect(200);
        }
        JsonNode courier = admin.addCourier("sample", "*.sample.example.org", "*.example.com");
        Api asCourier = signedIn(admin, courier);
        String csr = Csrs.of("a.sample.example.org");
        String orderId = asCourier
                .order(csr, "Idempotency-Key", "sample")
                .expect(201)
                .path("id")
                .asText();
        asCourier.order(Csrs.of("denied.example.net")).expect(403);
        String revoked = asCourier
                .order(Csrs.of("revoked.example.com"))
                .expect(201)
                .at("/certificate/serial")
                .asText();
        admin.post("/api/v1/certificates/" + revoked + "/revoke", Map.of("reason", "keyCompromise"))
                .expect(200);
        admin.post("/api/v1/cas", Map.of("id", "second", "name", "Second CA")).expect(201);
        admin.post("/api/v1/bridges", Map.of("name", "sample")).expect(201);
        AcmeUser.granted(server, "*.example.com").obtain(SigningKey.p256(), "acme.example.com");
        admin.post("/api/v1/users", Map.of("name", "sample", "password", PASSWORD))
                .expect(201);

        server.assay("settings", "set", "certificate_authentication", "off").succeeded();
        admin.post(
                        "/api/v1/orders",
                        Map.of(
                                "names",
                                List.of("made.example.com"),
                                "recipient_key",
                                SigningKey.p256().jwk()))
                .expect(201);
        new SqlAlertStore(server.graph().database())
                .raise(List.of(new Notice("sample", "before", Instant.now(), "Something to see", null)), false);
        server.graph().chores().forEach(chore -> chore.work().run());

        Map<String, JsonNode> answers = new TreeMap<>();
        for (String list :
                List.of("orders", "certificates", "couriers", "policies", "cas", "bridges", "acme-accounts", "users")) {
            answers.put(
                    "/api/v1/" + list, admin.get("/api/v1/" + list).expect(200).path("items"));
        }
        return new Sample(
                answers, courier, csr, orderId, admin.get("/roots.pem").body());
    }

    /** Checks that it is all there, and that the server goes on from it. */
    void assertHeldBy(LiveServer server) {
        Api admin = server.admin();
        assertThat(admin.get("/roots.pem").body()).isEqualTo(roots);
        answers.forEach((path, items) -> {
            JsonNode now = admin.get(path).expect(200).path("items");
            assertThat(now).as(path).hasSameSizeAs(items).isNotEmpty();
            assertStillSays(path, items, now);
        });

        server.assay("audit", "verify").succeeded();
        assertThat(admin.get("/healthz").expect(200).path("problems")).isEmpty();

        Api asCourier = signedIn(admin, courier);
        assertThat(asCourier
                        .order(csr, "Idempotency-Key", "sample")
                        .expect(201)
                        .path("id")
                        .asText())
                .isEqualTo(orderId);
        asCourier.order(csr).expect(201);
        assertThat(asCourier.order(csr).expect(403).toString()).contains("rate_limit_per_domain");
        // Its id is generated, and must not be that of an alert that was restored.
        new SqlAlertStore(server.graph().database())
                .raise(List.of(new Notice("sample", "after", Instant.now(), "Something else", null)), false);
        admin.post("/api/v1/orders", Map.of("csr", Csrs.of("again.example.com"), "certificate_authority", "second"))
                .expect(201);
    }

    /** A later release may add fields, and a certificate's status goes by the calendar. */
    private static void assertStillSays(String place, JsonNode then, JsonNode now) {
        if (then.isObject()) {
            then.properties().stream()
                    .filter(field -> !(field.getKey().equals("status")
                            && field.getValue().asText().equals("valid")))
                    .forEach(field ->
                            assertStillSays(place + "/" + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (then.isArray()) {
            assertThat(now).as(place).hasSameSizeAs(then);
            IntStream.range(0, then.size()).forEach(i -> assertStillSays(place + "/" + i, then.get(i), now.get(i)));
        } else {
            assertThat(withoutPort(now)).as(place).isEqualTo(withoutPort(then));
        }
    }

    private static String withoutPort(JsonNode value) {
        return value.toString().replaceAll("//127\\.0\\.0\\.1:\\d+", "//127.0.0.1");
    }

    private static Api signedIn(Api admin, JsonNode courier) {
        return admin.as(
                admin.authenticate(courier).expect(200).path("access_token").asText());
    }
}
