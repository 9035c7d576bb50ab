package dev.assay.adapters.http.outbound.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.KeyOperation;
import com.nimbusds.jose.jwk.RSAKey;
import dev.assay.adapters.http.json.Json;
import dev.assay.domain.text.InvalidInputException;
import java.text.ParseException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys of a JWKS that may sign tokens, and how long they may be kept before asking again. */
record KeySet(List<JWK> keys, Duration freshFor) {
    private static final int LEAST_RSA_BITS = 2048;
    private static final Duration HOUR = Duration.ofHours(1);
    private static final long BUNDLE_SECONDS = 300;
    private static final long LEAST_SECONDS = 10;

    /** Throws {@link InvalidInputException} for what is no key set, or holds a private key. */
    static KeySet parse(String text, boolean spiffeBundle) {
        JsonNode set = Json.read("the key set", text.getBytes(UTF_8));
        if (!set.path("keys").isArray()) {
            throw new InvalidInputException("the key set has no list of \"keys\"");
        }
        List<JWK> keys = new ArrayList<>();
        for (JsonNode key : set.path("keys")) {
            if (key.has("d") || key.has("k")) {
                throw new InvalidInputException("the key set holds a private or secret key; give only public keys");
            }
            if (key.path("use").asText("sig").equals(spiffeBundle ? "jwt-svid" : "sig")) {
                usable(key).ifPresent(keys::add);
            }
        }
        long hint = set.path("spiffe_refresh_hint").asLong(BUNDLE_SECONDS);
        return new KeySet(
                List.copyOf(keys),
                spiffeBundle ? Duration.ofSeconds(Math.max(LEAST_SECONDS, Math.min(hint, HOUR.toSeconds()))) : HOUR);
    }

    /** The keys with that id; all of them for a token that names none. */
    List<JWK> named(@Nullable String keyId) {
        return keys.stream()
                .filter(key -> keyId == null || keyId.equals(key.getKeyID()))
                .toList();
    }

    /** One key of a kind that is not understood must not spoil the rest (RFC 7517, section 5). */
    private static Optional<JWK> usable(JsonNode json) {
        try {
            JWK key = JWK.parse(json.toString());
            boolean strong = key instanceof ECKey
                    || (key instanceof RSAKey rsa
                            && rsa.getModulus().decodeToBigInteger().bitLength() >= LEAST_RSA_BITS);
            boolean verifies =
                    key.getKeyOperations() == null || key.getKeyOperations().contains(KeyOperation.VERIFY);
            return strong && verifies ? Optional.of(key) : Optional.empty();
        } catch (ParseException notUnderstood) {
            return Optional.empty();
        }
    }
}
