package dev.assay.domain.courier;

import dev.assay.domain.text.Ascii;

/** The values by which an administrator says whom a courier's record trusts. */
public enum Pin {
    ISSUER,
    SUBJECT,
    AUDIENCE,
    /** The URL of a key set, or the key set itself. */
    JWKS,
    TENANT,
    OBJECT_ID,
    ROLE_ARN,
    REGION,
    /** The identity provider that STS must name. */
    PROVIDER,
    /** In PEM. */
    CERTIFICATE;

    /** The name in both its spellings, as in {@code role_arn (--role-arn)}. */
    String spelt() {
        return this + " (--" + toString().replace('_', '-') + ")";
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
