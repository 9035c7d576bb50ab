package dev.assay.courier.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.courier.host.CourierException;
import dev.assay.domain.text.Printable;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An order as the server reports it.
 *
 * @param violations one line for each; with a certificate, they are the soft ones
 * @param applied what the server filled in or changed, by field
 * @param pem the certificate; empty unless the order is complete
 * @param encryptedKey a key that the server made, as a JWE; otherwise empty
 * @param retryAfter when the server wants to be asked again
 */
public record Order(
        String id,
        State state,
        List<String> violations,
        Map<String, String> applied,
        String error,
        String pem,
        String chainPem,
        String encryptedKey,
        Optional<Duration> retryAfter) {

    /** How far an order has come. */
    public enum State {
        WAITING,
        COMPLETE,
        DENIED,
        FAILED
    }

    static Order of(Answer answer, Instant now) {
        JsonNode json = answer.json();
        List<String> violations = new ArrayList<>();
        json.path("decision").path("violations").forEach(violation -> violations.add(describe(violation)));
        Map<String, String> applied = new TreeMap<>();
        json.path("decision")
                .path("applied")
                .properties()
                .forEach(field -> applied.put(
                        field.getKey(), Printable.of(field.getValue().asText())));
        State state = stateOf(json);
        String id = json.path("id").asText("");
        if (state == State.WAITING && !id.matches("[A-Za-z0-9_-]{1,128}")) {
            throw new CourierException("the server accepted the order but gave it no usable id");
        }
        return new Order(
                Printable.of(id),
                state,
                List.copyOf(violations),
                Map.copyOf(applied),
                Printable.of(json.path("error").asText("the server gave no reason")),
                json.path("certificate").path("pem").asText(""),
                json.path("certificate").path("chain_pem").asText(""),
                json.path("encrypted_key").asText(""),
                answer.retryAfter(now));
    }

    /** A request that the server would not take, and never will. */
    static Order refused(Answer answer) {
        return new Order("", State.FAILED, List.of(), Map.of(), answer.toString(), "", "", "", Optional.empty());
    }

    private static State stateOf(JsonNode json) {
        if (json.path("decision").path("outcome").asText().equals("denied")) {
            return State.DENIED;
        }
        String status = json.path("status").asText();
        return switch (status) {
            case "pending", "processing" -> State.WAITING;
            case "complete" -> State.COMPLETE;
            case "failed" -> State.FAILED;
            default ->
                throw new CourierException(
                        "the server's answer is not an order: its status is " + Printable.quoted(status));
        };
    }

    private static String describe(JsonNode violation) {
        String where = Stream.of("policy", "mode", "field")
                .filter(key -> !violation.path(key).asText("").isEmpty())
                .map(key -> key + " " + violation.path(key).asText())
                .collect(Collectors.joining(", "));
        return Printable.of(violation.path("code").asText() + ": "
                + violation.path("message").asText() + (where.isEmpty() ? "" : " (" + where + ")"));
    }
}
