package dev.assay.adapters.pki;

import dev.assay.domain.key.Curve;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.text.Bytes;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.RSAPublicKey;
import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x9.ECNamedCurveTable;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.jspecify.annotations.Nullable;

/**
 * Takes public keys apart without judging them, so that a weak one reaches the key checks. Each key is encoded anew
 * in its one standard form, and so has one fingerprint however it was sent.
 */
final class PublicKeys {
    static final AlgorithmIdentifier RSA =
            new AlgorithmIdentifier(PKCSObjectIdentifiers.rsaEncryption, DERNull.INSTANCE);
    static final AlgorithmIdentifier ED25519 = new AlgorithmIdentifier(new ASN1ObjectIdentifier("1.3.101.112"));

    private static final Map<String, String> OTHER_ALGORITHMS = Map.of(
            "1.2.840.10040.4.1", "DSA",
            "1.2.840.113549.1.1.10", "RSA restricted to PSS",
            "1.3.101.110", "X25519",
            "1.3.101.111", "X448",
            "1.3.101.113", "Ed448");

    private PublicKeys() {}

    static SubjectKey read(SubjectPublicKeyInfo info) {
        ASN1ObjectIdentifier algorithm = info.getAlgorithm().getAlgorithm();
        if (info.getPublicKeyData().getPadBits() != 0) {
            return unsupported("the key is not a whole number of bytes", info);
        }
        byte[] bits = info.getPublicKeyData().getOctets();
        if (algorithm.equals(X9ObjectIdentifiers.id_ecPublicKey)) {
            return readEc(info, bits);
        }
        if (algorithm.equals(RSA.getAlgorithm())) {
            RSAPublicKey key = RSAPublicKey.getInstance(Der.parse(bits));
            return rsa(key.getModulus(), key.getPublicExponent());
        }
        if (algorithm.equals(ED25519.getAlgorithm())) {
            return ed25519(bits);
        }
        return unsupported("the key's algorithm is " + nameOf(algorithm), info);
    }

    static SubjectKey rsa(BigInteger modulus, BigInteger exponent) {
        return new SubjectKey.Rsa(modulus, exponent, encode(RSA, Der.encode(new RSAPublicKey(modulus, exponent))));
    }

    static SubjectKey ed25519(byte[] point) {
        return new SubjectKey.Ed25519(Bytes.of(point), encode(ED25519, point));
    }

    /** The key for a point in the uncompressed form of SEC 1. */
    static SubjectKey ec(Curve curve, byte[] point) {
        int size = point.length / 2;
        return new SubjectKey.Ec(
                curve,
                new BigInteger(1, point, 1, size),
                new BigInteger(1, point, 1 + size, size),
                encode(identifier(curve), point));
    }

    static String nameOf(ASN1ObjectIdentifier algorithm) {
        return OTHER_ALGORITHMS.getOrDefault(algorithm.getId(), algorithm.getId());
    }

    static AlgorithmIdentifier identifier(Curve curve) {
        return new AlgorithmIdentifier(X9ObjectIdentifiers.id_ecPublicKey, oid(curve));
    }

    static X9ECParameters parameters(Curve curve) {
        return CustomNamedCurves.getByOID(oid(curve));
    }

    /** The curve that an algorithm's parameters name, if it is a supported one. */
    static @Nullable Curve curveOf(@Nullable ASN1Encodable parameters) {
        for (Curve curve : Curve.values()) {
            if (parameters != null && oid(curve).equals(parameters.toASN1Primitive())) {
                return curve;
            }
        }
        return null;
    }

    private static SubjectKey readEc(SubjectPublicKeyInfo info, byte[] point) {
        ASN1Encodable parameters = info.getAlgorithm().getParameters();
        Curve curve = curveOf(parameters);
        if (curve == null) {
            return unsupported(
                    parameters instanceof ASN1ObjectIdentifier oid
                            ? "the key's curve is "
                                    + Objects.requireNonNullElse(ECNamedCurveTable.getName(oid), oid.getId())
                            : "the key spells out its curve's parameters instead of naming the curve",
                    info);
        }
        int size = (curve.bits() + 7) / 8;
        if (point.length == 1 + 2 * size && point[0] == 4) {
            return ec(curve, point);
        }
        if (point.length == 1 && point[0] == 0) {
            return unsupported("the key is the point at infinity", info);
        }
        try {
            return ec(curve, parameters(curve).getCurve().decodePoint(point).getEncoded(false));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return unsupported("the key is not a point on " + curve, info);
        }
    }

    private static ASN1ObjectIdentifier oid(Curve curve) {
        return switch (curve) {
            case P256 -> SECObjectIdentifiers.secp256r1;
            case P384 -> SECObjectIdentifiers.secp384r1;
            case P521 -> SECObjectIdentifiers.secp521r1;
        };
    }

    private static SubjectKey unsupported(String reason, SubjectPublicKeyInfo info) {
        return new SubjectKey.Unsupported(reason, Bytes.of(Der.encode(info)));
    }

    private static Bytes encode(AlgorithmIdentifier algorithm, byte[] bits) {
        return Bytes.of(Der.encode(new SubjectPublicKeyInfo(algorithm, bits)));
    }
}
