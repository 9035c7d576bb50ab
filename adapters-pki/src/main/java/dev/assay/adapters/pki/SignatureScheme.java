package dev.assay.adapters.pki;

import dev.assay.domain.request.Digest;
import java.security.GeneralSecurityException;
import java.security.Signature;
import java.util.List;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.jspecify.annotations.Nullable;

/** The signature algorithms that take no parameters (RFC 4055, RFC 5758, RFC 8410). */
@SuppressWarnings("ImmutableEnumChecker") // The identifier is never changed, and each thread has its own engine.
enum SignatureScheme {
    RSA_SHA1(KeyFamily.RSA, Digest.SHA1, "SHA1withRSA", "1.2.840.113549.1.1.5"),
    RSA_SHA256(KeyFamily.RSA, Digest.SHA256, "SHA256withRSA", "1.2.840.113549.1.1.11"),
    RSA_SHA384(KeyFamily.RSA, Digest.SHA384, "SHA384withRSA", "1.2.840.113549.1.1.12"),
    RSA_SHA512(KeyFamily.RSA, Digest.SHA512, "SHA512withRSA", "1.2.840.113549.1.1.13"),
    /** The older identifier of the same algorithm, which Windows still writes. */
    RSA_SHA1_OIW(KeyFamily.RSA, Digest.SHA1, "SHA1withRSA", "1.3.14.3.2.29"),
    ECDSA_SHA1(KeyFamily.EC, Digest.SHA1, "SHA1withECDSA", "1.2.840.10045.4.1"),
    ECDSA_SHA256(KeyFamily.EC, Digest.SHA256, "SHA256withECDSA", "1.2.840.10045.4.3.2"),
    ECDSA_SHA384(KeyFamily.EC, Digest.SHA384, "SHA384withECDSA", "1.2.840.10045.4.3.3"),
    ECDSA_SHA512(KeyFamily.EC, Digest.SHA512, "SHA512withECDSA", "1.2.840.10045.4.3.4"),
    ED25519(KeyFamily.ED25519, Digest.SHA512, "Ed25519", "1.3.101.112");

    private static final List<SignatureScheme> ALL = List.of(values());

    private final KeyFamily family;
    private final Digest digest;
    private final String javaName;
    private final ASN1ObjectIdentifier oid;
    private final byte[] identifier;
    private final ThreadLocal<Signature> engines = ThreadLocal.withInitial(this::newEngine);

    SignatureScheme(KeyFamily family, Digest digest, String javaName, String oid) {
        this.family = family;
        this.digest = digest;
        this.javaName = javaName;
        this.oid = new ASN1ObjectIdentifier(oid);
        this.identifier = Der.encode(
                family == KeyFamily.RSA
                        ? new AlgorithmIdentifier(this.oid, DERNull.INSTANCE)
                        : new AlgorithmIdentifier(this.oid));
    }

    static @Nullable SignatureScheme of(ASN1ObjectIdentifier oid) {
        for (SignatureScheme scheme : ALL) {
            if (scheme.oid.equals(oid)) {
                return scheme;
            }
        }
        return null;
    }

    /** The family's scheme with that digest, or else the next stronger one. */
    static SignatureScheme atLeast(KeyFamily family, Digest digest) {
        for (SignatureScheme scheme : ALL) {
            if (scheme.family == family && !scheme.digest.isWeakerThan(digest)) {
                return scheme;
            }
        }
        throw new IllegalStateException("no signature scheme for " + family + " with " + digest);
    }

    KeyFamily family() {
        return family;
    }

    Digest digest() {
        return digest;
    }

    String javaName() {
        return javaName;
    }

    /** The DER AlgorithmIdentifier. */
    byte[] identifier() {
        return identifier.clone();
    }

    /** This thread's engine, to be initialised before each use. */
    Signature engine() {
        return engines.get();
    }

    private Signature newEngine() {
        try {
            return Signature.getInstance(javaName, family.provider());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(family.provider() + " has no " + javaName, e);
        }
    }
}
