package dev.assay.domain.courier;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Trust in the tokens that an identity provider gives to one workload. */
public sealed interface FederatedTrust extends Trust permits SpiffeTrust, AzureTrust, AwsTrust, OidcTrust {
    /**
     * Checks an administrator's values.
     *
     * @param serverUrl the audience when none is given
     */
    static FederatedTrust of(AuthMethod method, Pins pins, String serverUrl) {
        pins.requireLines();
        String audience = Objects.requireNonNullElse(pins.find(Pin.AUDIENCE), serverUrl);
        FederatedTrust trust = switch (method) {
            case SPIFFE -> SpiffeTrust.of(pins, audience);
            case AZURE_JWT, AZURE_ARC -> AzureTrust.of(method, pins, audience);
            case AWS_OIDC -> AwsTrust.of(pins, audience);
            case OIDC_JWT -> OidcTrust.of(pins, audience);
            case CERTIFICATE, CLIENT_SECRET -> throw new IllegalArgumentException(method + " is not federated");
        };
        // Refuses a URL that could not be used.
        trust.keys(null);
        return trust;
    }

    String audience();

    /**
     * Where the signing keys are; empty when STS is asked instead.
     *
     * @param claimedIssuer unverified, and so only ever chooses among issuers that the record allows
     */
    Optional<KeyLocation> keys(@Nullable String claimedIssuer);

    /** Throws {@link BadProofException} unless the claims are those of this workload, for this server, now. */
    void check(Claims claims, Instant now);
}
