package dev.assay.courier.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.assay.courier.host.CourierException;
import dev.assay.domain.text.Printable;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.Set;

/** An HTTP response, read whole. */
public record Answer(int status, HttpHeaders headers, String body) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Set<Integer> PASSING = Set.of(408, 429, 500, 502, 503, 504);

    /** Whether the status tells of a failure that trying again may get past. */
    static boolean mayPass(int status) {
        return PASSING.contains(status);
    }

    public boolean isSuccess() {
        return status / 100 == 2;
    }

    /** The body as JSON; a missing node if it is anything else. */
    public JsonNode json() {
        try {
            return JSON.readTree(body);
        } catch (JsonProcessingException notJson) {
            return MissingNode.getInstance();
        }
    }

    /** This answer if it is a success; otherwise a failure that starts with what was being tried. */
    public Answer orFail(String attempt) {
        if (!isSuccess()) {
            throw new CourierException(attempt + ": " + this);
        }
        return this;
    }

    /** The wait that {@code Retry-After} asks for, in seconds or as a date (RFC 9110, section 10.2.3). */
    Optional<Duration> retryAfter(Instant now) {
        String value = headers.firstValue("Retry-After").orElse("").strip();
        if (value.matches("[0-9]{1,12}")) {
            return Optional.of(Duration.ofSeconds(Long.parseLong(value)));
        }
        try {
            Instant then = ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant();
            return Optional.of(then.isAfter(now) ? Duration.between(now, then) : Duration.ZERO);
        } catch (DateTimeParseException absentOrMalformed) {
            return Optional.empty();
        }
    }

    /** The status and the problem's detail (RFC 9457); never the body, which may hold a token. */
    @Override
    public String toString() {
        String detail = json().path("detail").asText("");
        return "HTTP " + status + (detail.isEmpty() ? "" : ": " + Printable.of(detail));
    }
}
