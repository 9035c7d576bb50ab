package dev.assay.conformance.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Route;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import dev.assay.domain.access.Party;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Role;
import dev.assay.domain.alert.Alert;
import dev.assay.domain.certificate.CertificateStatus;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.courier.AuthMethod;
import dev.assay.domain.courier.Pin;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.lint.Finding;
import dev.assay.domain.order.KeySource;
import dev.assay.domain.order.OrderStatus;
import dev.assay.domain.policy.Action;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.rule.Mode;
import dev.assay.ports.in.overview.Overview;
import dev.assay.ports.in.policy.ManagePolicies;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the document against the route table and the product's own lists of words. */
class DocumentTest {
    private final LiveServer server = LiveServer.shared();
    private final Document document = Document.of(server);

    static Stream<Arguments> enums() {
        return Stream.of(
                arguments("Action", Action.values()),
                arguments("AuthMethod", AuthMethod.values()),
                arguments("CertificateStatus", CertificateStatus.values()),
                arguments("Delivery", Alert.Delivery.values()),
                arguments("Digest", Digest.values()),
                arguments("ExtendedKeyUsage", ExtendedKeyUsage.values()),
                arguments("KeyAlgorithm", KeyAlgorithm.values()),
                arguments("KeySource", KeySource.values()),
                arguments("KeyUsage", KeyUsage.values()),
                arguments("Mode", Mode.values()),
                arguments("OrderStatus", OrderStatus.values()),
                arguments("Outcome", Outcome.values()),
                arguments("PartyType", Party.Kind.values()),
                arguments("PolicyEffect", ManagePolicies.Effect.values()),
                arguments("RevocationReason", RevocationReason.values()),
                arguments("Role", Role.values()),
                arguments("Severity", Finding.Severity.values()),
                arguments("Trouble", Overview.Trouble.values()));
    }

    @Test
    void listsExactlyTheRoutesOfTheTable() {
        assertThat(document.operations().stream().map(Operation::toString))
                .containsExactlyInAnyOrderElementsOf(table().keySet());
    }

    @Test
    void saysWhomEachRouteServes() {
        Map<String, Route> table = table();

        assertThat(document.operations()).allSatisfy(operation -> {
            JsonNode security = operation.definition().path("security");
            JsonNode needed = operation.definition().get("x-permission");
            Route.Audience declared = new Route.Audience(
                    security.isArray() && security.isEmpty(),
                    needed == null ? null : Permission.valueOf(needed.asText().toUpperCase(Locale.ROOT)));
            assertThat(table)
                    .extractingByKey(operation.toString())
                    .extracting(Route::audience)
                    .isEqualTo(declared);
        });
    }

    @Test
    void everyOperationHasItsOwnIdAndDeclaresItsPath() {
        assertThat(document.root().findValuesAsText("operationId"))
                .hasSameSizeAs(document.operations())
                .doesNotHaveDuplicates();
        assertThat(document.operations())
                .allSatisfy(operation -> assertThat(Pattern.compile("\\{(\\w+)}")
                                .matcher(operation.path())
                                .results()
                                .map(found -> found.group(1)))
                        .containsExactlyElementsOf(operation.parametersIn("path")));
    }

    @Test
    void everyReferenceLeadsToAComponentAndEverySchemaIsUsed() {
        List<String> references = document.root().findValuesAsText("$ref");

        assertThat(references)
                .noneMatch(
                        reference -> document.root().at(reference.substring(1)).isMissingNode());
        assertThat(document.root().at("/components/schemas").propertyStream())
                .map(schema -> "#/components/schemas/" + schema.getKey())
                .isSubsetOf(references);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("enums")
    void anEnumHasTheProductsWords(String name, Object[] constants) {
        assertThat(document.schema(name).path("enum").valueStream().map(JsonNode::asText))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(constants).map(Object::toString).toList());
    }

    @Test
    void everyPinIsDeclared() {
        assertThat(document.schema("Pins").path("properties").propertyStream().map(Map.Entry::getKey))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Pin.values()).map(Pin::toString).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    ''                     | surprise | 1
                    /certificate           | surprise | 1
                    /decision/violations/0 | surprise | 1
                    /decision              | outcome  | "maybe"
                    /certificate           | not_after | "tomorrow"
                    /requested_by          | name     | null
                    """)
    void aRealAnswerFailsItsSchemaOnceItIsAltered(String place, String field, String json) throws IOException {
        ObjectNode order = (ObjectNode) server.admin()
                .post("/api/v1/orders", Map.of("csr", Csrs.of("altered.example.com"), "validity_days", 400))
                .expect(201);
        assertThat(document.faults(document.schema("Order"), order)).isEmpty();

        ((ObjectNode) order.at(place)).set(field, Json.MAPPER.readTree(json));

        assertThat(document.faults(document.schema("Order"), order)).anyMatch(fault -> fault.contains(field));
    }

    /** The table, less the portal and the routes that only tell an ACME client not to GET. */
    private Map<String, Route> table() {
        return server.graph().routes().stream()
                .filter(part -> !part.getClass().getPackageName().startsWith("dev.assay.adapters.http.portal"))
                .flatMap(part -> part.routes().stream())
                .filter(route -> !refusesGet(route))
                .collect(Collectors.toMap(
                        route -> route.method().name() + " "
                                + route.path().replace('<', '{').replace('>', '}'),
                        route -> route));
    }

    private boolean refusesGet(Route route) {
        return route.method().equals(HandlerType.GET)
                && route.path().startsWith("/acme/")
                && server.admin().get(route.path().replaceAll("[{}]", "")).status() == 405;
    }
}
