package dev.assay.domain.courier;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One SPIFFE ID, and the keys of its trust domain.
 *
 * @param issuer optional, as it is in a JWT-SVID
 * @param jwks the trust domain's bundle; without it, the keys are the issuer's
 */
public record SpiffeTrust(
        String subject,
        String audience,
        @Nullable String issuer,
        @Nullable String jwks) implements FederatedTrust {
    static SpiffeTrust of(Pins pins, String audience) {
        AuthMethod method = AuthMethod.SPIFFE;
        pins.allowOnly(method, Pin.SUBJECT, Pin.AUDIENCE, Pin.ISSUER, Pin.JWKS);
        String subject = pins.required(method, Pin.SUBJECT);
        if (!isWorkloadId(subject)) {
            throw new InvalidInputException(Pin.SUBJECT.spelt() + " must be a workload's SPIFFE ID, such as"
                    + " spiffe://example.org/web, but is " + Printable.quoted(subject));
        }
        String issuer = pins.find(Pin.ISSUER);
        return new SpiffeTrust(
                subject, audience, issuer, issuer == null ? pins.required(method, Pin.JWKS) : pins.find(Pin.JWKS));
    }

    /** The SPIFFE ID specification, section 2. */
    private static boolean isWorkloadId(String id) {
        List<String> parts = List.of(id.split("/", -1));
        return id.startsWith("spiffe://")
                && parts.size() > 3
                && parts.get(2).matches("[a-z0-9._-]{1,255}")
                && parts.stream()
                        .skip(3)
                        .allMatch(segment -> segment.matches("[A-Za-z0-9._-]+") && !segment.matches("\\.\\.?"));
    }

    @Override
    public AuthMethod method() {
        return AuthMethod.SPIFFE;
    }

    @Override
    public Pins pins() {
        return Pins.NONE
                .with(Pin.SUBJECT, subject)
                .with(Pin.AUDIENCE, audience)
                .with(Pin.ISSUER, issuer)
                .with(Pin.JWKS, jwks);
    }

    @Override
    public Optional<KeyLocation> keys(@Nullable String claimedIssuer) {
        return Optional.of(
                jwks == null ? KeyLocation.of(null, requireNonNull(issuer)) : KeyLocation.keySet(jwks, true));
    }

    @Override
    public void check(Claims claims, Instant now) {
        if (issuer != null) {
            BadProofException.requireEqual("issuer", claims.issuer(), issuer);
        }
        BadProofException.requireEqual("subject", claims.subject(), subject);
        claims.requireFor(audience, now);
    }
}
