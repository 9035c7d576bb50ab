package dev.assay.domain.key;

import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Sha256;
import java.math.BigInteger;

/** The public key of a request, taken apart but not yet judged. */
public sealed interface SubjectKey {

    /** The DER SubjectPublicKeyInfo that a certificate for this key carries. */
    Bytes encoded();

    /** Identifies the key: the SHA-256 of {@link #encoded()}, in hex. */
    default String fingerprint() {
        return Sha256.hex(encoded().toArray());
    }

    /** The kind of key as users write it: {@code rsa-2048}, {@code ec-p256}, {@code ed25519}. */
    String kind();

    /** An RSA key. */
    record Rsa(BigInteger modulus, BigInteger exponent, Bytes encoded) implements SubjectKey {
        @Override
        public String kind() {
            return "rsa-" + modulus.bitLength();
        }
    }

    /** An affine point, said to lie on a named curve. */
    record Ec(Curve curve, BigInteger x, BigInteger y, Bytes encoded) implements SubjectKey {
        @Override
        public String kind() {
            return "ec-p" + curve.bits();
        }
    }

    /** An Ed25519 key, with its point as RFC 8032 encodes it. */
    record Ed25519(Bytes point, Bytes encoded) implements SubjectKey {
        @Override
        public String kind() {
            return "ed25519";
        }
    }

    /** Any other key: another algorithm or curve, explicit curve parameters, or the point at infinity. */
    record Unsupported(String reason, Bytes encoded) implements SubjectKey {
        @Override
        public String kind() {
            return "unsupported";
        }
    }
}
