package dev.assay.adapters.http.outbound.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.outbound.BoundedClient;
import dev.assay.domain.courier.BadProofException;
import dev.assay.domain.courier.Claims;
import dev.assay.domain.courier.KeyLocation;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.identity.TokenVerifier;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.text.ParseException;
import java.time.Clock;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Verifies JWTs with Nimbus. Keys that a token carries or points to ({@code jwk}, {@code jku}, {@code x5c}) are ignored. */
public final class JwtVerifier implements TokenVerifier {
    private static final Map<JWSAlgorithm, Curve> ECDSA =
            Map.of(JWSAlgorithm.ES256, Curve.P_256, JWSAlgorithm.ES384, Curve.P_384, JWSAlgorithm.ES512, Curve.P_521);

    private final ProviderClient client = new ProviderClient();
    private final Map<KeyLocation, CachedKeys> cache = new ConcurrentHashMap<>();
    private final Clock clock;

    public JwtVerifier(Clock clock) {
        this.clock = clock;
    }

    @Override
    public Claims claimed(Secret token) {
        try {
            JWTClaimsSet claims = parse(token).getJWTClaimsSet();
            return new Claims(
                    claims.getIssuer(),
                    claims.getSubject(),
                    claims.getAudience().stream().filter(Objects::nonNull).toList(),
                    instant(claims.getExpirationTime()),
                    instant(claims.getNotBeforeTime()),
                    claims.getStringClaim("tid"),
                    claims.getStringClaim("oid"));
        } catch (ParseException e) {
            throw new BadProofException("the token's claims are malformed", e);
        }
    }

    @Override
    public void verifySignature(Secret token, KeyLocation location) {
        SignedJWT jwt = parse(token);
        JWSHeader header = jwt.getHeader();
        if (location.spiffeBundle()
                && header.getType() != null
                && !List.of("JWT", "JOSE").contains(header.getType().getType())) {
            throw new BadProofException("the token's typ is not that of a JWT-SVID");
        }
        List<JWK> keys = cache.computeIfAbsent(location, key -> new CachedKeys(() -> fetch(key), clock))
                .named(header.getKeyID());
        if (keys.isEmpty()) {
            throw new BadProofException(
                    "the issuer has no key " + Printable.quoted(Objects.toString(header.getKeyID(), "")));
        }
        if (keys.stream().noneMatch(key -> signed(jwt, key))) {
            throw new BadProofException("the token's signature is not by the issuer's key");
        }
    }

    @Override
    public void validate(KeyLocation location) {
        if (location.kind() == KeyLocation.Kind.INLINE
                && KeySet.parse(location.value(), location.spiffeBundle())
                        .keys()
                        .isEmpty()) {
            throw new InvalidInputException("the key set has no EC key, or RSA key of 2048 bits or more, whose use is "
                    + (location.spiffeBundle() ? "jwt-svid" : "sig"));
        }
    }

    private static SignedJWT parse(Secret token) {
        SignedJWT jwt;
        try {
            jwt = SignedJWT.parse(token.reveal());
        } catch (ParseException | RuntimeException e) {
            throw new BadProofException("the token is not a signed JWT", e);
        }
        JWSAlgorithm algorithm = jwt.getHeader().getAlgorithm();
        if (!ECDSA.containsKey(algorithm) && !JWSAlgorithm.Family.RSA.contains(algorithm)) {
            throw new BadProofException("the algorithm " + Printable.quoted(algorithm.getName()) + " is not allowed");
        }
        if (jwt.getHeader().getCriticalParams() != null) {
            throw new BadProofException("the token has critical header parameters");
        }
        return jwt;
    }

    private static boolean signed(SignedJWT jwt, JWK key) {
        JWSAlgorithm algorithm = jwt.getHeader().getAlgorithm();
        if (key.getAlgorithm() != null && !key.getAlgorithm().getName().equals(algorithm.getName())) {
            return false;
        }
        try {
            if (key instanceof ECKey ec) {
                return ec.getCurve().equals(ECDSA.get(algorithm)) && jwt.verify(new ECDSAVerifier(ec));
            }
            return key instanceof RSAKey rsa
                    && JWSAlgorithm.Family.RSA.contains(algorithm)
                    && jwt.verify(new RSASSAVerifier(rsa));
        } catch (JOSEException unusable) {
            return false;
        }
    }

    private KeySet fetch(KeyLocation location) throws IOException {
        String text = switch (location.kind()) {
            case INLINE -> location.value();
            case URL -> get(URI.create(location.value()));
            case DISCOVERY -> get(discover(location));
        };
        return KeySet.parse(text, location.spiffeBundle());
    }

    private URI discover(KeyLocation location) throws IOException {
        URI url = URI.create(location.value());
        JsonNode document = Json.read(location.value(), get(url).getBytes(UTF_8));
        String issuer = document.path("issuer").asText();
        if (!issuer.equals(location.issuer())) {
            throw new IOException(url + " is for another issuer, " + Printable.quoted(issuer));
        }
        URI keys = KeyLocation.protectedUrl(
                "its jwks_uri", document.path("jwks_uri").asText());
        if ("https".equalsIgnoreCase(url.getScheme()) && !"https".equalsIgnoreCase(keys.getScheme())) {
            throw new IOException(url + " names a jwks_uri that is not https");
        }
        return keys;
    }

    private String get(URI url) throws IOException {
        BoundedClient.Reply reply;
        try {
            reply = client.send(HttpRequest.newBuilder(url).header("Accept", "application/json"));
        } catch (IOException e) {
            throw new IOException(url + ": " + e.getMessage(), e);
        }
        if (reply.status() != 200) {
            throw new IOException(url + ": " + reply);
        }
        return reply.body();
    }

    private static @Nullable Instant instant(@Nullable Date time) {
        return time == null ? null : time.toInstant();
    }
}
