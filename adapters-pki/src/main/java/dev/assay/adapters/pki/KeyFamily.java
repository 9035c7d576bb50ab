package dev.assay.adapters.pki;

import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.text.Bytes;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.PublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import org.jspecify.annotations.Nullable;

/** The families of key that sign, each with the provider that serves it. */
enum KeyFamily {
    RSA("RSA"),
    EC("EC"),
    ED25519("Ed25519");

    private final String javaName;

    @SuppressWarnings("ImmutableEnumChecker") // A cache for each thread, which callers cannot observe.
    private final ThreadLocal<KeyFactory> factories = ThreadLocal.withInitial(this::newFactory);

    KeyFamily(String javaName) {
        this.javaName = javaName;
    }

    /** The family, or null for a key that Assay does not support. */
    static @Nullable KeyFamily of(SubjectKey key) {
        if (key instanceof SubjectKey.Ec) {
            return EC;
        }
        if (key instanceof SubjectKey.Rsa) {
            return RSA;
        }
        return key instanceof SubjectKey.Ed25519 ? ED25519 : null;
    }

    String javaName() {
        return javaName;
    }

    /** Corretto offers no key factory for Ed25519, so it would convert such a key on every call. */
    Provider provider() {
        return this == ED25519 ? Providers.bouncyCastle() : Providers.fastest();
    }

    /** The key in the provider's own form. */
    PublicKey publicKey(SubjectKey key) throws GeneralSecurityException {
        return factories
                .get()
                .generatePublic(new X509EncodedKeySpec(key.encoded().toArray()));
    }

    /** The key in the provider's own form. */
    PrivateKey privateKey(Bytes pkcs8) throws GeneralSecurityException {
        return factories.get().generatePrivate(new PKCS8EncodedKeySpec(pkcs8.toArray()));
    }

    private KeyFactory newFactory() {
        try {
            return KeyFactory.getInstance(javaName, provider());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(provider() + " has no " + javaName + " keys", e);
        }
    }
}
