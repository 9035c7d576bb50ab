package dev.assay.conformance.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.assay.conformance.support.LiveServer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The OpenAPI document, as a server gives it to a caller with no token. */
record Document(JsonNode root) {
    private static final SchemaRegistry VALIDATORS = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemaRegistryConfig(
                    SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()));

    static Document of(LiveServer server) {
        return new Document(server.admin().as(null).get("/openapi.json").expect(200));
    }

    List<Operation> operations() {
        List<Operation> operations = new ArrayList<>();
        root.path("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, definition) -> {
                    if (!method.equals("parameters")) {
                        List<JsonNode> parameters = Stream.of(item, definition)
                                .flatMap(holder -> holder.path("parameters").valueStream())
                                .map(this::resolve)
                                .toList();
                        operations.add(new Operation(method.toUpperCase(Locale.ROOT), path, definition, parameters));
                    }
                }));
        return operations;
    }

    Operation operation(String method, String path) {
        return operations().stream()
                .filter(operation -> operation.serves(method, path))
                .min(Comparator.comparing(
                        operation -> operation.parametersIn("path").size()))
                .orElseThrow(() -> new AssertionError("the document lacks " + method + " " + path));
    }

    JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? root.at(node.path("$ref").asText().substring(1)) : node;
    }

    JsonNode schema(String name) {
        return root.path("components").path("schemas").required(name);
    }

    /**
     * What is wrong with the value. A field that the schema does not declare counts, although the published schemas of
     * answers are open, so that clients outlive the addition of one.
     */
    List<String> faults(JsonNode schema, JsonNode value) {
        ObjectNode strict = schema.deepCopy();
        close(strict);
        ObjectNode definitions = root.at("/components/schemas").deepCopy();
        definitions.forEach(Document::closeMembers);
        strict.set("$defs", definitions);
        return VALIDATORS
                .getSchema(strict.toString().replace("#/components/schemas/", "#/$defs/"))
                .validate(value)
                .stream()
                .map(Object::toString)
                .toList();
    }

    /** Closes a schema where it meets a value. Closing it where it is defined would keep others from extending it. */
    private static void close(JsonNode schema) {
        if (schema instanceof ObjectNode object) {
            object.put("unevaluatedProperties", false);
            closeMembers(object);
        }
    }

    private static void closeMembers(JsonNode schema) {
        schema.path("properties").forEach(Document::close);
        close(schema.path("items"));
        close(schema.path("additionalProperties"));
        Stream.of("allOf", "oneOf", "anyOf").forEach(key -> schema.path(key).forEach(Document::closeMembers));
    }
}
