package dev.assay.domain.courier;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.net.URI;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One subject that acts as one IAM role. With an issuer its tokens are verified here; without, STS is asked.
 *
 * @param region whose STS is asked
 * @param provider the identity provider that STS must name; null for any that the role's trust policy admits
 */
public record AwsTrust(
        String roleArn,
        String subject,
        String audience,
        @Nullable String issuer,
        @Nullable String jwks,
        @Nullable String region,
        @Nullable String provider)
        implements FederatedTrust {
    /** The audience of the token that EKS projects. */
    public static final String STS_AUDIENCE = "sts.amazonaws.com";

    public static final String DEFAULT_REGION = "us-east-1";

    /** What STS says of a token that it accepted. */
    public record Vouched(String subject, String audience, String provider) {}

    static AwsTrust of(Pins pins, String audience) {
        AuthMethod method = AuthMethod.AWS_OIDC;
        pins.allowOnly(method, Pin.ROLE_ARN, Pin.SUBJECT, Pin.AUDIENCE, Pin.ISSUER, Pin.JWKS, Pin.REGION, Pin.PROVIDER);
        String role = checkedRole(pins.required(method, Pin.ROLE_ARN));
        String issuer = pins.find(Pin.ISSUER);
        String region = pins.find(Pin.REGION);
        if (issuer == null ? pins.find(Pin.JWKS) != null : pins.find(Pin.PROVIDER) != null) {
            throw new InvalidInputException(
                    "jwks (--jwks) needs issuer (--issuer), and provider (--provider) cannot stand"
                            + " beside it: with an issuer tokens are verified here, and without one by STS");
        }
        // The tokens that STS itself issues have the role as their subject.
        boolean roleIsSubject =
                issuer != null && issuer.endsWith(".tokens.sts.global.api.aws") && pins.find(Pin.SUBJECT) == null;
        return new AwsTrust(
                role,
                roleIsSubject ? role : pins.required(method, Pin.SUBJECT),
                issuer == null && pins.find(Pin.AUDIENCE) == null ? STS_AUDIENCE : audience,
                issuer,
                pins.find(Pin.JWKS),
                region == null ? null : checkedRegion(region),
                pins.find(Pin.PROVIDER));
    }

    public static String checkedRole(String arn) {
        if (!arn.matches("arn:aws[a-z-]*:iam::[0-9]{12}:role/[!-~]+")) {
            throw new InvalidInputException(
                    Printable.quoted(arn) + " is not a role's ARN, such as arn:aws:iam::123456789012:role/Courier");
        }
        return arn;
    }

    /** A region becomes part of a host name, so nothing else may pass for one. */
    public static String checkedRegion(String region) {
        if (!region.matches("[a-z]{2,4}(-[a-z]{1,20}){1,3}-[0-9]{1,2}")) {
            throw new InvalidInputException(Printable.quoted(region) + " is not an AWS region, such as ap-southeast-2");
        }
        return region;
    }

    public static URI stsOf(String region) {
        return URI.create(
                "https://sts." + checkedRegion(region) + ".amazonaws.com" + (region.startsWith("cn-") ? ".cn/" : "/"));
    }

    public URI sts() {
        return stsOf(Objects.requireNonNullElse(region, DEFAULT_REGION));
    }

    @Override
    public AuthMethod method() {
        return AuthMethod.AWS_OIDC;
    }

    @Override
    public Pins pins() {
        return Pins.NONE
                .with(Pin.ROLE_ARN, roleArn)
                .with(Pin.SUBJECT, subject)
                .with(Pin.AUDIENCE, audience)
                .with(Pin.ISSUER, issuer)
                .with(Pin.JWKS, jwks)
                .with(Pin.REGION, region)
                .with(Pin.PROVIDER, provider);
    }

    @Override
    public Optional<KeyLocation> keys(@Nullable String claimedIssuer) {
        return issuer == null ? Optional.empty() : Optional.of(KeyLocation.of(jwks, issuer));
    }

    /** The role that a courier sends proves nothing, but one that differs shows a mix-up. */
    public void checkSentRole(@Nullable String sent) {
        BadProofException.requireEqual("role_arn", sent, roleArn);
    }

    @Override
    public void check(Claims claims, Instant now) {
        if (issuer != null) {
            BadProofException.requireEqual("issuer", claims.issuer(), issuer);
        }
        BadProofException.requireEqual("subject", claims.subject(), subject);
        claims.requireFor(audience, now);
    }

    /** That STS accepts a token shows only that the role admits it, not that it is this courier's. */
    public void check(Vouched vouched) {
        BadProofException.requireEqual("subject", vouched.subject(), subject);
        BadProofException.requireEqual("audience", vouched.audience(), audience);
        if (provider != null) {
            BadProofException.requireEqual("provider", vouched.provider(), provider);
        }
    }
}
