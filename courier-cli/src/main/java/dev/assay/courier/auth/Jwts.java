package dev.assay.courier.auth;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.courier.api.Answer;
import dev.assay.courier.host.CourierException;
import dev.assay.courier.host.Host;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Secret;
import java.nio.file.Path;
import java.time.Duration;

/** Takes JWTs from files and answers. Nothing else is sent on as a token, and no error shows what was found. */
final class Jwts {
    private static final int LONGEST = 16 * TextFile.KIB;
    private static final int READS = 4;
    private static final Duration BETWEEN_READS = Duration.ofMillis(250);

    private Jwts() {}

    /** Reads the file anew. An empty one is read again, since some programs rewrite it in place. */
    static Secret inFile(Path file, Host host) {
        for (int read = 1; ; read++) {
            String text = TextFile.read(file, 4 * LONGEST);
            if (!text.isBlank() || read == READS) {
                return checked(file.toString(), text);
            }
            host.sleep(BETWEEN_READS);
        }
    }

    /** The token in a field of a provider's JSON. */
    static Secret inAnswer(String provider, Answer answer, String field) {
        JsonNode json = answer.json();
        if (!answer.isSuccess()) {
            throw refusal(
                    provider,
                    answer,
                    json.path("error").asText("") + " "
                            + json.path("error_description").asText(""));
        }
        return checked("the " + field + " from " + provider, json.path(field).asText(""));
    }

    /** Gives only the first line of the provider's reason, and not any token that it echoes. */
    static CourierException refusal(String provider, Answer answer, String reason) {
        String shown = reason.strip().lines().findFirst().orElse("").replaceAll("eyJ[\\w.-]+", "(token)");
        return new CourierException(provider + " gave no token: HTTP " + answer.status()
                + (shown.isEmpty() ? "" : " " + Printable.quoted(shown)));
    }

    static Secret checked(String what, String text) {
        String token = text.strip();
        if (token.isEmpty()) {
            throw new CourierException(what + " is missing or empty");
        }
        if (token.contains("-----BEGIN")) {
            throw new CourierException(what + " is PEM, and a JWT is needed: a certificate alone proves nothing");
        }
        if (token.length() > LONGEST) {
            throw new CourierException(what + " is past the limit of 16 KiB for a token");
        }
        if (!token.matches("[\\w-]+\\.[\\w-]+\\.[\\w-]*")) {
            throw new CourierException(what + " is not a JWT");
        }
        return new Secret(token);
    }
}
