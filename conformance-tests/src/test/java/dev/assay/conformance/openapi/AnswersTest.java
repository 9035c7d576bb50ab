package dev.assay.conformance.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import dev.assay.adapters.http.json.Json;
import dev.assay.conformance.acme.AcmeUser;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses every operation of the API on a live server, and holds all that is sent and answered against the document. */
class AnswersTest {
    private static final String POLICY = """
            {"name": "web", "description": "Web servers", "domains": ["*.example.com"], "rules": [
              {"type": "enforce_max_validity", "mode": "%s", "values": {"max_days": %d}},
              {"type": "enforce_values", "values": {"organization": "Example Ltd"}},
              {"type": "require_san"}]}""";

    private LiveServer server;
    private CheckedClient admin;

    @Test
    void everyOperationAnswersAsTheDocumentSays(@TempDir Path directory) throws IOException, JOSEException {
        // The upstream CA is only listed, and never called.
        Files.writeString(
                directory.resolve("assay.yaml"), "upstream_cas: [{id: public, directory: 'https://127.0.0.1:1/dir'}]");
        try (LiveServer started = LiveServer.start(directory)) {
            server = started;
            admin = new CheckedClient(Document.of(server), server.admin(), new HashSet<>());

            policies();
            CheckedClient courier = couriers();
            orders(courier);
            platformKeys(courier);
            workbench();
            alerts();
            acmeAccounts();
            authorities();
            bridges();
            users();
            administration();
            problems(courier);
            admin.delete("/api/v1/couriers/web");

            assertThat(admin.succeeded())
                    .containsAll(admin.document().operations().stream()
                            .filter(operation -> operation.path().startsWith("/api/v1/"))
                            .map(Operation::toString)
                            .toList());
        }
    }

    private void policies() {
        admin.call(200, "POST", "/api/v1/policies?dry_run=false", "[" + POLICY.formatted("soft", 30) + "]");
        admin.call(200, "PUT", "/api/v1/policies/web?version=1", POLICY.formatted("soft", 20));
        admin.delete("/api/v1/policies/web");
        admin.call(200, "POST", "/api/v1/policies/web/rollback", "{\"version\": 1}");
        admin.list("/api/v1/policies/web/history");
        admin.get("/api/v1/policies/web");
        admin.list("/api/v1/policies");
    }

    private CheckedClient couriers() {
        String web = "/api/v1/couriers/web";
        admin.call(201, "POST", "/api/v1/couriers", """
                {"name": "web", "grants": ["*.example.com"], "names": ["www.example.com"]}""");
        admin.call(201, "POST", "/api/v1/couriers", """
                {"name": "ci", "grants": ["ci.example.com"], "method": "oidc_jwt", "subject": "pipeline",
                 "issuer": "https://127.0.0.1:1", "audience": "assay"}""");
        admin.call(200, "PATCH", web, "{\"sources\": [\"127.0.0.0/8\"], \"enabled\": true}");
        JsonNode record = admin.call(200, "POST", web + "/rotate-secret", "{\"overlap_hours\": 0}");
        CheckedClient stranger = admin.as(null);
        stranger.call(200, "POST", "/api/v1/auth/nonce", "");
        JsonNode token = stranger.call(200, "POST", "/api/v1/auth/token", """
                {"uuid": %s, "method": "client_secret", "client_id": %s, "client_secret": %s}""".formatted(
                        record.get("uuid"), record.get("client_id"), record.get("client_secret")));
        admin.get(web);
        admin.list("/api/v1/couriers");
        return admin.as(token.path("access_token").asText());
    }

    private void orders(CheckedClient courier) {
        String request = json(Map.of("csr", Csrs.of("www.example.com"), "validity_days", 40, "digest", "sha256"));
        courier.call(200, "POST", "/api/v1/decisions", request);
        courier.call(200, "POST", "/api/v1/decisions/explanation", request);
        JsonNode order = courier.call(201, "POST", "/api/v1/orders", request);
        String placed = "/api/v1/orders/" + order.path("id").asText();
        courier.get(placed);
        courier.get(placed + "/explanation");
        courier.call(201, "POST", "/api/v1/orders", json(Map.of("csr", Csrs.of("a.example.com"), "validity_days", 25)));
        courier.call(403, "POST", "/api/v1/orders", json(Map.of("csr", Csrs.of("www.example.org"))));
        courier.list("/api/v1/orders?limit=2");
        courier.list("/api/v1/orders?status=failed&outcome=denied");

        String certificate =
                "/api/v1/certificates/" + order.at("/certificate/serial").asText();
        courier.get(certificate);
        courier.call(200, "POST", certificate + "/revoke", "{\"reason\": \"superseded\"}");
        courier.list("/api/v1/certificates?status=revoked&search=www.example.com");
        admin.list("/api/v1/certificates?requester=server:assay&expires_within_days=60");
    }

    private void platformKeys(CheckedClient courier) throws JOSEException {
        String recipient =
                new ECKeyGenerator(Curve.P_256).generate().toPublicJWK().toJSONString();
        JsonNode order = admin.call(201, "POST", "/api/v1/orders", """
                {"names": ["b.example.com"], "subject": {"common_name": "b.example.com", "organizational_unit": ["Web"]},
                 "key_algorithm": "ec-p256", "extended_key_usage": ["serverAuth"], "recipient_key": %s}""".formatted(recipient));
        assertThat(order.path("encrypted_key").isTextual()).isTrue();
        courier.call(200, "POST", "/api/v1/decisions", "{\"names\": [\"b.example.com\"]}");
    }

    private void workbench() {
        String draft = POLICY.formatted("hard", 10);
        assertThat(admin.call(200, "POST", "/api/v1/policies/replay", draft).findValuesAsText("type"))
                .contains("order", "summary");
        assertThat(admin.call(200, "POST", "/api/v1/policies/compliance", draft).findValuesAsText("type"))
                .contains("certificate", "summary");
        JsonNode findings = admin.call(200, "POST", "/api/v1/policies/lint", """
                {"name": "ca", "domains": ["example.com"], "rules": [
                  {"type": "enforce_values", "values": {"organization": "Another Ltd"}}]}""");
        assertThat(findings.path("items")).isNotEmpty();
        String cases = "cases: [{name: short, request: {common_name: a.example.com}, expect: {outcome: denied}}]";
        JsonNode report =
                admin.call(200, "POST", "/api/v1/policies/test", json(Map.of("cases", cases, "policies", draft)));
        assertThat(report.path("cases")).hasSize(1);
    }

    private void alerts() {
        JsonNode overview = admin.get("/api/v1/overview?days=2");
        assertThat(List.of("expiring", "days", "broken_rules", "couriers"))
                .noneMatch(key -> overview.path(key).isEmpty());
        JsonNode newest = admin.list("/api/v1/alerts?open=true").get(0).get("id");
        admin.call(200, "POST", "/api/v1/alerts/" + newest + "/acknowledge", "");
        admin.call(200, "POST", "/api/v1/alerts/acknowledge?through=" + newest, "");
    }

    private void acmeAccounts() {
        String account = "/api/v1/acme-accounts/fleet";
        admin.call(201, "POST", "/api/v1/acme-accounts", "{\"name\": \"fleet\", \"grants\": [\"*.example.com\"]}");
        admin.call(200, "PATCH", account, """
                {"challenges": false, "validity_days": 7, "certificate_authority": "default", "enabled": true}""");
        admin.call(200, "POST", account + "/rotate-key", "");
        admin.get(account);
        admin.list("/api/v1/acme-accounts");
        admin.delete(account);

        AcmeUser.granted(server, "*.example.com");
        String registration =
                admin.list("/api/v1/acme-registrations").get(0).path("id").asText();
        admin.call(200, "POST", "/api/v1/acme-registrations/" + registration + "/deactivate", "");
    }

    private void authorities() {
        admin.call(
                201, "POST", "/api/v1/cas", "{\"id\": \"second\", \"key_algorithm\": \"ec-p256\", \"own_root\": true}");
        JsonNode rotated = admin.call(200, "POST", "/api/v1/cas/second/rotate", "{\"validity_days\": 400}");
        assertThat(rotated.path("retired_keys")).isNotEmpty();
        admin.call(200, "POST", "/api/v1/cas/second/make-default", "");
        String retired = rotated.at("/retired_keys/0/key_id").asText();
        admin.call(
                200,
                "POST",
                "/api/v1/cas/second/revoke",
                "{\"reason\": \"superseded\", \"key_id\": \"" + retired + "\"}");
        admin.get("/api/v1/cas/public");
        admin.list("/api/v1/cas");
        admin.as(null).get(URI.create(rotated.path("crl_url").asText()).getPath());
    }

    private void bridges() {
        JsonNode bridge = admin.call(201, "POST", "/api/v1/bridges", "{\"name\": \"plant\"}");
        admin.as(bridge.path("token").asText()).call(200, "POST", "/bridge/heartbeat", "");
        admin.get("/api/v1/bridges/plant");
        admin.list("/api/v1/bridges");
        admin.delete("/api/v1/bridges/plant");
    }

    private void users() {
        String user = "/api/v1/users/operator";
        admin.call(201, "POST", "/api/v1/users", "{\"name\": \"operator\", \"role\": \"pki_admin\"}");
        admin.call(200, "PATCH", user, "{\"role\": \"user\", \"grants\": [\"*.example.com\"]}");
        admin.call(201, "POST", user + "/link", "");
        admin.call(201, "POST", user + "/token", "{\"days\": 1}");
        admin.get(user);
        admin.list("/api/v1/users");
        admin.delete(user + "/token");
        admin.delete(user);
    }

    private void administration() {
        admin.call(200, "PATCH", "/api/v1/settings", "{\"certificate_authentication\": false}");
        admin.get("/api/v1/settings");
        admin.list("/api/v1/audit");
        admin.get("/api/v1/audit/verification");
        admin.get("/metrics");
        admin.call(200, "POST", "/api/v1/backup", "");
        List.of("/healthz", "/readyz", "/roots.pem", "/openapi.json").forEach(admin.as(null)::get);
    }

    private void problems(CheckedClient courier) {
        admin.call(400, "POST", "/api/v1/orders", "{\"crs\": \"\"}");
        admin.as(null).call(401, "GET", "/api/v1/orders", "");
        courier.call(403, "GET", "/api/v1/users", "");
        admin.call(404, "GET", "/api/v1/bridges/plant", "");
        admin.call(409, "PUT", "/api/v1/policies/web?version=1", POLICY.formatted("hard", 5));
    }

    private static String json(Object value) {
        return new String(Json.write(value), UTF_8);
    }
}
