package dev.assay.adapters.pki;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.key.Curve;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.HexFormat;
import java.util.List;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.pkcs.EncryptedPrivateKeyInfo;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.pkcs.RSAPrivateKey;
import org.bouncycastle.asn1.sec.ECPrivateKey;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.bouncycastle.openssl.jcajce.JceOpenSSLPKCS8DecryptorProviderBuilder;
import org.bouncycastle.openssl.jcajce.JcePEMDecryptorProviderBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.bouncycastle.pkcs.PKCSException;
import org.jspecify.annotations.Nullable;

/** RSA, ECDSA and Ed25519 private keys. Inside Assay they are always unencrypted PKCS#8. No message quotes one. */
public final class PrivateKeys {
    /** How the error ends when a passphrase is all that is lacking, so that a caller can add where it is given. */
    public static final String NO_PASSPHRASE = "it is encrypted, and no passphrase was given";

    private static final String WHAT = "the private key";

    private PrivateKeys() {}

    /** Both halves of a key, each in its standard form. */
    private record Pair(SubjectKey publicKey, Bytes pkcs8) {}

    /**
     * Reads the one key in a file: PKCS#8, PKCS#1 or SEC 1, as PEM, base64 or DER, encrypted or not.
     *
     * @throws InvalidInputException when there is none, it is of another kind, or the passphrase is missing or wrong
     */
    public static Bytes read(byte[] saved, @Nullable Secret passphrase) {
        List<SavedFile.Block> blocks = SavedFile.blocks(saved);
        List<SavedFile.Block> keys = SavedFile.only(SavedFile.Kind.PRIVATE_KEY, blocks);
        if (keys.isEmpty()) {
            throw SavedFile.lacks("a private key", saved, blocks);
        }
        if (keys.size() > 1) {
            throw new InvalidInputException("this holds %d private keys; give only one".formatted(keys.size()));
        }
        return Der.reading(WHAT, () -> pair(decrypted(keys.get(0), passphrase)).pkcs8());
    }

    /** Reads a key that is not encrypted. */
    public static Bytes read(byte[] saved) {
        return read(saved, null);
    }

    /** The key as the JDK's own providers hold it, for TLS and key stores. */
    public static PrivateKey toJava(Bytes pkcs8) {
        KeyFamily family = requireNonNull(KeyFamily.of(publicKeyOf(pkcs8)));
        try {
            return KeyFactory.getInstance(family.javaName()).generatePrivate(new PKCS8EncodedKeySpec(pkcs8.toArray()));
        } catch (GeneralSecurityException e) {
            throw new InvalidInputException(WHAT + " is damaged", e);
        }
    }

    /** The public half, worked out from the private one. */
    public static SubjectKey publicKeyOf(Bytes pkcs8) {
        return Der.reading(
                WHAT,
                () -> pair(ASN1Sequence.getInstance(Der.parse(pkcs8.toArray()))).publicKey());
    }

    private static ASN1Sequence decrypted(SavedFile.Block block, @Nullable Secret passphrase) {
        byte[] der = block.der().get();
        String traditional = block.encryption();
        if (traditional == null) {
            if (!Der.isWellFormed(der)) {
                throw new InvalidInputException("it is damaged, or not PKCS#8, PKCS#1 or SEC 1");
            }
            ASN1Sequence key = ASN1Sequence.getInstance(Der.parse(der));
            if (key.getObjectAt(0) instanceof ASN1Integer) {
                return key;
            }
        }
        if (passphrase == null) {
            throw new InvalidInputException(NO_PASSPHRASE);
        }
        char[] password = passphrase.reveal().toCharArray();
        try {
            return ASN1Sequence.getInstance(
                    traditional == null ? decryptPkcs8(der, password) : decryptTraditional(der, traditional, password));
        } catch (IOException | OperatorCreationException | PKCSException | RuntimeException e) {
            throw new InvalidInputException("the passphrase is wrong, or the key is damaged", e);
        }
    }

    private static ASN1Encodable decryptPkcs8(byte[] der, char[] password)
            throws OperatorCreationException, PKCSException {
        return new PKCS8EncryptedPrivateKeyInfo(EncryptedPrivateKeyInfo.getInstance(der))
                .decryptPrivateKeyInfo(new JceOpenSSLPKCS8DecryptorProviderBuilder()
                        .setProvider(Providers.bouncyCastle())
                        .build(password));
    }

    private static ASN1Encodable decryptTraditional(byte[] encrypted, String cipherAndIv, char[] password)
            throws OperatorCreationException, IOException {
        int comma = cipherAndIv.indexOf(',');
        return Der.parse(new JcePEMDecryptorProviderBuilder()
                .setProvider(Providers.bouncyCastle())
                .build(password)
                .get(cipherAndIv.substring(0, comma))
                .decrypt(encrypted, HexFormat.of().parseHex(cipherAndIv.substring(comma + 1))));
    }

    /** The three formats all start with a version, and differ in what follows it. */
    private static Pair pair(ASN1Sequence key) {
        ASN1Encodable second = key.getObjectAt(1);
        if (second instanceof ASN1Integer) {
            return rsa(RSAPrivateKey.getInstance(key));
        }
        if (second instanceof ASN1OctetString) {
            ECPrivateKey ec = ECPrivateKey.getInstance(key);
            return ec(ec.getParametersObject(), ec.getKey());
        }
        if (ASN1Integer.getInstance(key.getObjectAt(0)).hasValue(3)) {
            throw new InvalidInputException("it is in a PKCS#12 file; unpack it with \"openssl pkcs12 -nodes\"");
        }
        PrivateKeyInfo info = PrivateKeyInfo.getInstance(key);
        ASN1ObjectIdentifier algorithm = info.getPrivateKeyAlgorithm().getAlgorithm();
        byte[] inner = info.getPrivateKey().getOctets();
        if (algorithm.equals(PublicKeys.RSA.getAlgorithm())) {
            return rsa(RSAPrivateKey.getInstance(Der.parse(inner)));
        }
        if (algorithm.equals(X9ObjectIdentifiers.id_ecPublicKey)) {
            return ec(
                    info.getPrivateKeyAlgorithm().getParameters(),
                    ECPrivateKey.getInstance(Der.parse(inner)).getKey());
        }
        if (algorithm.equals(PublicKeys.ED25519.getAlgorithm())) {
            ASN1OctetString seed = ASN1OctetString.getInstance(Der.parse(inner));
            byte[] point = new Ed25519PrivateKeyParameters(seed.getOctets())
                    .generatePublicKey()
                    .getEncoded();
            return new Pair(PublicKeys.ed25519(point), pkcs8(PublicKeys.ED25519, seed));
        }
        throw new InvalidInputException(
                "its algorithm is " + PublicKeys.nameOf(algorithm) + "; RSA, ECDSA and Ed25519 are supported");
    }

    private static Pair rsa(RSAPrivateKey key) {
        return new Pair(PublicKeys.rsa(key.getModulus(), key.getPublicExponent()), pkcs8(PublicKeys.RSA, key));
    }

    private static Pair ec(@Nullable ASN1Encodable curveName, BigInteger secret) {
        Curve curve = PublicKeys.curveOf(curveName);
        if (curve == null) {
            throw new InvalidInputException("it does not name one of the curves P-256, P-384 and P-521");
        }
        X9ECParameters parameters = PublicKeys.parameters(curve);
        if (secret.signum() <= 0 || secret.compareTo(parameters.getN()) >= 0) {
            throw new InvalidInputException("it is out of range for " + curve);
        }
        byte[] point = new FixedPointCombMultiplier()
                .multiply(parameters.getG(), secret)
                .getEncoded(false);
        // The point is optional here, but some TLS libraries refuse a key without it.
        ECPrivateKey key = new ECPrivateKey(curve.bits(), secret, new DERBitString(point), null);
        return new Pair(PublicKeys.ec(curve, point), pkcs8(PublicKeys.identifier(curve), key));
    }

    /** Version 1, which every program reads. */
    private static Bytes pkcs8(AlgorithmIdentifier algorithm, ASN1Encodable key) {
        return Bytes.of(Der.join(
                Der.SEQUENCE,
                Der.encode(new ASN1Integer(0)),
                Der.encode(algorithm),
                Der.join(Der.OCTET_STRING, Der.encode(key))));
    }
}
