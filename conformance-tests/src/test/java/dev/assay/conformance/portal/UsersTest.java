package dev.assay.conformance.portal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsersTest {
    private final LiveServer server = LiveServer.shared();

    private Api asUser(String name, Object... options) {
        server.assay("user", "add", name, List.of(options)).succeeded();
        return server.admin()
                .as(server.assay("user", "token", name).succeeded().out().strip());
    }

    @Test
    void aTokenObeysTheRoleAndGrantsOfTheMoment() {
        Api user = asUser("Token-Holder", "--allow", "*.holder.example.com");

        assertThat(user.order(Csrs.of("a.holder.example.com"))
                        .expect(201)
                        .at("/requested_by/name")
                        .asText())
                .isEqualTo("token-holder");
        assertThat(user.order(Csrs.of("a.elsewhere.example.com")).expect(403).toString())
                .contains("not_granted");
        user.get("/api/v1/policies").expect(403);

        server.assay("user", "update", "token-holder", "--role", "policy-admin").succeeded();
        user.get("/api/v1/policies").expect(200);
        user.get("/api/v1/couriers").expect(403);
        user.order(Csrs.of("a.elsewhere.example.com")).expect(403);

        server.assay("user", "update", "token-holder", "--role", "pki_admin").succeeded();
        user.order(Csrs.of("a.elsewhere.example.com")).expect(201);
        user.get("/api/v1/users").expect(403);
    }

    @ParameterizedTest
    @ValueSource(strings = {"disable", "delete", "revoke-token", "token"})
    void aTokenEndsWith(String command) {
        String name = "ended-by-" + command;
        Api user = asUser(name);
        user.get("/api/v1/orders").expect(200);

        server.assay("user", command, name).succeeded();
        server.admin().send("PATCH", "/api/v1/users/" + name, Map.of("enabled", true));

        user.get("/api/v1/orders").expect(401);
    }

    @Test
    void nobodyLocksThemselvesOut() {
        Api root = asUser("careful", "--role", "super_admin");

        root.send("PATCH", "/api/v1/users/careful", Map.of("role", "user")).expect(409);
        root.send("PATCH", "/api/v1/users/careful", Map.of("enabled", false)).expect(409);
        root.send("DELETE", "/api/v1/users/careful", "").expect(409);
    }

    @Test
    void wrongValuesAreNamedAndNoSecretIsShownAgain() {
        Api admin = server.admin();
        assertThat(admin.post("/api/v1/users", Map.of("name", "x", "role", "pki"))
                        .expect(400)
                        .toString())
                .contains("pki_admin");
        assertThat(admin.post("/api/v1/users", Map.of("name", "x", "password", "short"))
                        .expect(400)
                        .toString())
                .contains("12 to");
        String link = server.assay("user", "add", "linked").succeeded().out().strip();
        admin.post("/api/v1/users", Map.of("name", "LINKED")).expect(409);
        admin.post("/api/v1/users", Map.of("name", "hashed", "password", "a long enough phrase"))
                .expect(201);

        assertThat(link).startsWith(server.url() + "/welcome?code=assay_link_");
        admin.as(link.substring(link.indexOf('=') + 1)).get("/api/v1/orders").expect(401);
        assertThat(admin.get("/api/v1/users").body()
                        + admin.get("/api/v1/audit").body())
                .contains("hashed", "user.link_issued")
                .doesNotContain("argon2", "assay_link_", "assay_user_", "long enough");
    }
}
