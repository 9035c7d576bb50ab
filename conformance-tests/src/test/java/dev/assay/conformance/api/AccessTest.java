package dev.assay.conformance.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.web.Route;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AccessTest {
    private final LiveServer server = LiveServer.shared();
    private final Api admin = server.admin();

    @Test
    void everyApiRouteRefusesStrangersAndAdministrationRefusesCouriers() {
        Api courier = admin.asCourier("prober", "prober.example.com");
        List<Route> guarded = server.graph().routes().stream()
                .flatMap(part -> part.routes().stream())
                .filter(route ->
                        route.path().startsWith("/api/") && !route.path().startsWith("/api/v1/auth/"))
                .toList();

        assertThat(guarded).isNotEmpty().allSatisfy(route -> {
            String path = route.path().replaceAll("\\{\\w+}", "ab");
            admin.as(null).send(route.method().name(), path, "").expect(401);
            admin.as("assay_token_wrong").send(route.method().name(), path, "").expect(401);
            if (!path.matches("/api/v1/(orders|decisions|certificates).*")) {
                courier.send(route.method().name(), path, "").expect(403);
            }
        });
    }

    @Test
    void aCourierSeesOnlyItsOwn() {
        Api owner = admin.asCourier("owner", "*.own.example.com");
        Api other = admin.asCourier("other", "*.own.example.com");
        JsonNode order = owner.order(Csrs.of("a.own.example.com")).expect(201);
        String certificate =
                "/api/v1/certificates/" + order.at("/certificate/serial").asText();
        String ownersKey = "courier:" + order.at("/requested_by/id").asText();

        other.get("/api/v1/orders/" + order.path("id").asText()).expect(404);
        other.get(certificate).expect(404);
        other.post(certificate + "/revoke", "").expect(404);
        assertThat(other.get("/api/v1/orders?requester=" + ownersKey)
                        .expect(200)
                        .path("items"))
                .isEmpty();
        assertThat(other.get("/api/v1/certificates").expect(200).path("items")).isEmpty();
        assertThat(owner.get(certificate).expect(200).path("status").asText()).isEqualTo("valid");
    }

    @Test
    void changesBindTokensAlreadyHandedOut() {
        Api courier = admin.asCourier("changing", "*.before.example.com");
        courier.order(Csrs.of("a.before.example.com")).expect(201);

        server.assay("courier", "update", "changing", "--allow", "*.after.example.com")
                .succeeded();
        courier.order(Csrs.of("a.before.example.com")).expect(403);

        server.assay("courier", "disable", "changing").succeeded();
        courier.get("/api/v1/orders").expect(401);
        server.assay("courier", "enable", "changing").succeeded();
        courier.get("/api/v1/orders").expect(401);
    }

    @Test
    void aRotatedSecretWorksOnlyDuringItsOverlap() {
        JsonNode first = admin.addCourier("rotating", "rotating.example.com");
        JsonNode second = server.assay("courier", "rotate-secret", "rotating", "--format", "json")
                .succeeded()
                .json();
        admin.authenticate(first).expect(200);
        admin.authenticate(second).expect(200);

        JsonNode third = server.assay("courier", "rotate-secret", "rotating", "--overlap-hours", 0, "--format", "json")
                .succeeded()
                .json();

        admin.authenticate(first).expect(401);
        admin.authenticate(second).expect(401);
        admin.authenticate(third).expect(200);
        assertThat(server.assay("courier", "show", "rotating", "--format", "json")
                        .out())
                .doesNotContain("assay_secret");
    }

    @Test
    void everyFailureToAuthenticateLooksTheSameAndIsAudited() {
        ObjectNode courier = (ObjectNode) admin.addCourier("guessed", "guessed.example.com");

        Set<JsonNode> answers = new HashSet<>();
        for (String field : List.of("uuid", "client_id", "client_secret")) {
            answers.add(admin.authenticate(
                            courier.deepCopy().put(field, UUID.randomUUID().toString()))
                    .expect(401));
        }

        assertThat(answers).hasSize(1);
        assertThat(server.assay("audit", "list").succeeded().out())
                .contains("wrong client id or secret", "no courier has this UUID");
    }
}
