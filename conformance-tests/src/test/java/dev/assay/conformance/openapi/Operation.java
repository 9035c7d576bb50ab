package dev.assay.conformance.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** One operation of the document. Its parameters include those of its path. */
record Operation(String method, String path, JsonNode definition, List<JsonNode> parameters) {
    boolean serves(String requestMethod, String requestPath) {
        return method.equals(requestMethod)
                && requestPath.matches(path.replace(".", "\\.").replaceAll("\\{\\w+}", "[^/]+"));
    }

    /** The names of the parameters in the path, the query or the headers. */
    List<String> parametersIn(String place) {
        return parameters.stream()
                .filter(parameter -> parameter.path("in").asText().equals(place))
                .map(parameter -> parameter.path("name").asText())
                .toList();
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
