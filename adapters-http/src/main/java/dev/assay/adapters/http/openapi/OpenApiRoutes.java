package dev.assay.adapters.http.openapi;

import static io.javalin.http.HandlerType.GET;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Serves the OpenAPI document, which is kept as one YAML file for each concept. */
public final class OpenApiRoutes implements Routes {
    private static final List<String> PARTS = List.of(
            "openapi",
            "authentication",
            "orders",
            "decisions",
            "certificates",
            "policies",
            "workbench",
            "alerts",
            "couriers",
            "acme-accounts",
            "authorities",
            "bridges",
            "users",
            "administration",
            "monitoring",
            "public",
            "acme");

    /** Made by the first request, so that a start does not pay for it. */
    private byte @Nullable [] document;

    @Override
    public List<Route> routes() {
        return List.of(Route.open(GET, "/openapi.json", this::serve));
    }

    private void serve(Context context) {
        context.contentType("application/json").result(document());
    }

    private synchronized byte[] document() {
        if (document == null) {
            document = Json.write(assemble());
        }
        return document;
    }

    private static ObjectNode assemble() {
        ObjectMapper yaml = YAMLMapper.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        ObjectNode whole = yaml.createObjectNode();
        for (String part : PARTS) {
            String file = part + ".yaml";
            try (InputStream in = requireNonNull(OpenApiRoutes.class.getResourceAsStream(file), file)) {
                merge(whole, yaml.readTree(in), file);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read " + file, e);
            }
        }
        return whole;
    }

    /** Objects are joined; no other value may be given twice. */
    private static void merge(ObjectNode whole, JsonNode part, String place) {
        for (Map.Entry<String, JsonNode> entry : part.properties()) {
            String inner = place + " > " + entry.getKey();
            JsonNode earlier = whole.putIfAbsent(entry.getKey(), entry.getValue());
            if (earlier instanceof ObjectNode object && entry.getValue().isObject()) {
                merge(object, entry.getValue(), inner);
            } else if (earlier != null) {
                throw new IllegalStateException(inner + " is also in an earlier file");
            }
        }
    }
}
