package dev.assay.domain.courier;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One subject of any OpenID Connect issuer. */
public record OidcTrust(
        String issuer,
        String subject,
        String audience,
        @Nullable String jwks) implements FederatedTrust {
    static OidcTrust of(Pins pins, String audience) {
        AuthMethod method = AuthMethod.OIDC_JWT;
        pins.allowOnly(method, Pin.ISSUER, Pin.SUBJECT, Pin.AUDIENCE, Pin.JWKS);
        return new OidcTrust(
                pins.required(method, Pin.ISSUER), pins.required(method, Pin.SUBJECT), audience, pins.find(Pin.JWKS));
    }

    @Override
    public AuthMethod method() {
        return AuthMethod.OIDC_JWT;
    }

    @Override
    public Pins pins() {
        return Pins.NONE
                .with(Pin.ISSUER, issuer)
                .with(Pin.SUBJECT, subject)
                .with(Pin.AUDIENCE, audience)
                .with(Pin.JWKS, jwks);
    }

    @Override
    public Optional<KeyLocation> keys(@Nullable String claimedIssuer) {
        return Optional.of(KeyLocation.of(jwks, issuer));
    }

    @Override
    public void check(Claims claims, Instant now) {
        BadProofException.requireEqual("issuer", claims.issuer(), issuer);
        BadProofException.requireEqual("subject", claims.subject(), subject);
        claims.requireFor(audience, now);
    }
}
