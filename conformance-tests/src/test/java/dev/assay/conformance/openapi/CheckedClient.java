package dev.assay.conformance.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.conformance.support.Api;
import java.net.URI;
import java.util.Set;
import java.util.stream.Stream;

/** A client that holds each request and each answer against the document, and notes what has succeeded. */
record CheckedClient(Document document, Api api, Set<String> succeeded) {
    CheckedClient as(String token) {
        return new CheckedClient(document, api.as(token), succeeded);
    }

    JsonNode get(String target) {
        return call(200, "GET", target, "");
    }

    /** The first page of a list, which must have an item for the schema to be tried on. */
    JsonNode list(String target) {
        JsonNode items = get(target).path("items");
        assertThat(items).as("the items of %s", target).isNotEmpty();
        return items;
    }

    void delete(String target) {
        call(204, "DELETE", target, "");
    }

    /** The body is JSON, or empty. Gives lines of JSON as an array, and an answer that has no schema as null. */
    JsonNode call(int status, String method, String target, String body) {
        URI uri = URI.create(target);
        Operation operation = document.operation(method, uri.getPath());
        if (status != 400) {
            checkRequest(operation, uri.getQuery(), body);
        }
        Api.Answer answer = api.send(method, target, body);
        assertThat(answer.status()).as("%s: %s", operation, answer.body()).isEqualTo(status);
        JsonNode responses = operation.definition().path("responses");
        String key = status < 400 || responses.has(String.valueOf(status)) ? String.valueOf(status) : "default";
        JsonNode value = checkAnswer(operation, document.resolve(responses.required(key)), answer);
        if (status < 400) {
            succeeded.add(operation.toString());
        }
        return value;
    }

    private void checkRequest(Operation operation, String query, String body) {
        if (query != null) {
            assertThat(Stream.of(query.split("&", -1)).map(pair -> pair.split("=", -1)[0]))
                    .as("the query of %s", operation)
                    .isSubsetOf(operation.parametersIn("query"));
        }
        JsonNode declared = document.resolve(operation.definition().path("requestBody"));
        if (body.isEmpty()) {
            assertThat(declared.path("required").asBoolean())
                    .as("whether %s needs a body", operation)
                    .isFalse();
        } else {
            check("the request of " + operation, declared.requiredAt("/content/application~1json/schema"), body);
        }
    }

    private JsonNode checkAnswer(Operation operation, JsonNode declared, Api.Answer answer) {
        String what = "the answer of " + operation;
        if (!declared.has("content")) {
            assertThat(answer.body()).as(what).isEmpty();
            return null;
        }
        String type = answer.response()
                .headers()
                .firstValue("Content-Type")
                .orElseThrow()
                .split(";", -1)[0];
        JsonNode schema = declared.path("content").required(type).get("schema");
        if (schema == null) {
            assertThat(answer.body()).as(what).isNotEmpty();
            return null;
        }
        return type.equals("application/x-ndjson")
                ? Json.MAPPER
                        .createArrayNode()
                        .addAll(answer.body()
                                .lines()
                                .map(line -> check(what, schema, line))
                                .toList())
                : check(what, schema, answer.body());
    }

    private JsonNode check(String what, JsonNode schema, String json) {
        JsonNode value = Json.read(what, json.getBytes(UTF_8));
        assertThat(document.faults(schema, value)).as("%s: %s", what, json).isEmpty();
        return value;
    }
}
