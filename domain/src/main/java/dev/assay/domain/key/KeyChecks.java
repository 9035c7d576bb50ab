package dev.assay.domain.key;

import org.jspecify.annotations.Nullable;

/** Refuses public keys that are of an unsupported kind, malformed, or known to be breakable. */
public final class KeyChecks {
    private final KeySettings settings;

    public KeyChecks(KeySettings settings) {
        this.settings = settings;
    }

    /** Why the key must not be certified, or null when nothing is wrong with it. */
    public @Nullable String weakness(SubjectKey key) {
        if (key instanceof SubjectKey.Ec ec) {
            return EcPointCheck.weakness(ec);
        }
        if (key instanceof SubjectKey.Rsa rsa) {
            return RsaCheck.weakness(rsa.modulus(), rsa.exponent(), settings.minimumRsaBits());
        }
        if (key instanceof SubjectKey.Ed25519 ed25519) {
            return Ed25519Check.weakness(ed25519.point().toArray());
        }
        return ((SubjectKey.Unsupported) key).reason() + "; use RSA, ECDSA on P-256, P-384 or P-521, or Ed25519";
    }
}
