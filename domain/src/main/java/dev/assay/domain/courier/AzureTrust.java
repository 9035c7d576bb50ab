package dev.assay.domain.courier;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Uuids;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One principal of one Entra tenant. Tenants share signing keys, so only the claims tell them apart.
 *
 * @param issuer null for the two issuers that the tenant has in Azure's public cloud
 */
public record AzureTrust(
        AuthMethod method,
        String tenant,
        String objectId,
        String audience,
        @Nullable String issuer,
        @Nullable String jwks)
        implements FederatedTrust {
    private static final String AUTHORITY = "https://login.microsoftonline.com/";

    static AzureTrust of(AuthMethod method, Pins pins, String audience) {
        pins.allowOnly(method, Pin.TENANT, Pin.OBJECT_ID, Pin.AUDIENCE, Pin.ISSUER, Pin.JWKS);
        return new AzureTrust(
                method,
                guid(Pin.TENANT, pins.required(method, Pin.TENANT)),
                guid(Pin.OBJECT_ID, pins.required(method, Pin.OBJECT_ID)),
                audience,
                pins.find(Pin.ISSUER),
                pins.find(Pin.JWKS));
    }

    private static String guid(Pin pin, String text) {
        return Uuids.parse(text)
                .orElseThrow(() -> new InvalidInputException(
                        pin.spelt() + " must be a GUID, as tokens carry it, but is " + Printable.quoted(text)))
                .toString();
    }

    @Override
    public Pins pins() {
        return Pins.NONE
                .with(Pin.TENANT, tenant)
                .with(Pin.OBJECT_ID, objectId)
                .with(Pin.AUDIENCE, audience)
                .with(Pin.ISSUER, issuer)
                .with(Pin.JWKS, jwks);
    }

    @Override
    public Optional<KeyLocation> keys(@Nullable String claimedIssuer) {
        String expected = expectedIssuer(claimedIssuer);
        // The issuer of version 1.0 tokens is only a name: its discovery document is at the authority.
        return Optional.of(
                jwks == null && expected.equals(firstVersionIssuer())
                        ? KeyLocation.discovery(AUTHORITY + tenant, expected)
                        : KeyLocation.of(jwks, expected));
    }

    @Override
    public void check(Claims claims, Instant now) {
        BadProofException.requireEqual("issuer", claims.issuer(), expectedIssuer(claims.issuer()));
        BadProofException.requireEqual("tenant", claims.tenant(), tenant);
        BadProofException.requireEqual("object id", claims.objectId(), objectId);
        claims.requireFor(audience, now);
    }

    private String expectedIssuer(@Nullable String claimed) {
        if (issuer != null) {
            return issuer;
        }
        return firstVersionIssuer().equals(claimed) ? firstVersionIssuer() : AUTHORITY + tenant + "/v2.0";
    }

    private String firstVersionIssuer() {
        return "https://sts.windows.net/" + tenant + "/";
    }
}
