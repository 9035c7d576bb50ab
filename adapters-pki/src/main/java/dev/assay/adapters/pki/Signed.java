package dev.assay.adapters.pki;

import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.Digest;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Provider;
import java.security.Signature;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import java.security.spec.RSAPublicKeySpec;
import java.util.List;
import java.util.Map;
import org.bouncycastle.asn1.ASN1BitString;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.oiw.OIWObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.RSASSAPSSparams;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.jspecify.annotations.Nullable;

/** The envelope that CSRs and certificates share: a body, exactly as it was signed, and a signature. */
final class Signed {
    /** Larger keys are refused as weak anyway, and could be made to cost seconds. */
    private static final int MAX_RSA_MODULUS_BITS = 8192;

    private static final int MAX_RSA_EXPONENT_BITS = 256;

    /** Corretto refuses longer exponents, which Assay allows. */
    private static final int MAX_NATIVE_EXPONENT_BITS = 32;

    private static final Map<ASN1ObjectIdentifier, Digest> PSS_DIGESTS = Map.of(
            OIWObjectIdentifiers.idSHA1, Digest.SHA1,
            NISTObjectIdentifiers.id_sha256, Digest.SHA256,
            NISTObjectIdentifiers.id_sha384, Digest.SHA384,
            NISTObjectIdentifiers.id_sha512, Digest.SHA512);

    private final byte[] body;
    private final ASN1BitString signature;
    private final @Nullable SignatureScheme scheme;
    private final @Nullable PSSParameterSpec pss;

    Signed(byte[] der) {
        Der.requireWellFormed(der);
        List<byte[]> parts = Der.elements(der);
        AlgorithmIdentifier algorithm = AlgorithmIdentifier.getInstance(Der.parse(parts.get(1)));
        body = parts.get(0);
        signature = ASN1BitString.getInstance(Der.parse(parts.get(2)));
        scheme = SignatureScheme.of(algorithm.getAlgorithm());
        pss = pssParameters(algorithm);
    }

    byte[] body() {
        return body;
    }

    /** The signature's digest. One that Assay does not accept, such as MD5, counts as the weakest. */
    Digest digest() {
        if (pss != null) {
            return Digest.parse(pss.getDigestAlgorithm());
        }
        return scheme == null ? Digest.SHA1 : scheme.digest();
    }

    /** Whether the key made the signature, with an algorithm that Assay accepts. */
    boolean isSignedBy(SubjectKey key) {
        try {
            Signature engine = engineFor(key);
            if (engine == null || (key instanceof SubjectKey.Ec && !Der.isWellFormed(signature.getOctets()))) {
                return false;
            }
            engine.update(body);
            return engine.verify(signature.getOctets());
        } catch (GeneralSecurityException | RuntimeException malformedKeyOrSignature) {
            return false;
        }
    }

    private @Nullable Signature engineFor(SubjectKey key) throws GeneralSecurityException {
        if (key instanceof SubjectKey.Rsa rsa) {
            int exponentBits = rsa.exponent().bitLength();
            if (rsa.modulus().bitLength() > MAX_RSA_MODULUS_BITS || exponentBits > MAX_RSA_EXPONENT_BITS) {
                return null;
            }
            Provider provider =
                    exponentBits > MAX_NATIVE_EXPONENT_BITS ? Providers.bouncyCastle() : Providers.fastest();
            if (pss != null) {
                Signature engine = Signature.getInstance("RSASSA-PSS", provider);
                engine.setParameter(pss);
                return initialised(engine, rsa);
            }
            if (exponentBits > MAX_NATIVE_EXPONENT_BITS && scheme != null) {
                return initialised(Signature.getInstance(scheme.javaName(), provider), rsa);
            }
        }
        if (scheme == null || scheme.family() != KeyFamily.of(key)) {
            return null;
        }
        Signature engine = scheme.engine();
        engine.initVerify(scheme.family().publicKey(key));
        return engine;
    }

    private static Signature initialised(Signature engine, SubjectKey.Rsa key) throws GeneralSecurityException {
        engine.initVerify(KeyFactory.getInstance("RSA", engine.getProvider())
                .generatePublic(new RSAPublicKeySpec(key.modulus(), key.exponent())));
        return engine;
    }

    /** The parameters of an RSA-PSS signature (RFC 4055, section 3.1), when it is one and they are acceptable. */
    private static @Nullable PSSParameterSpec pssParameters(AlgorithmIdentifier algorithm) {
        if (!algorithm.getAlgorithm().equals(PKCSObjectIdentifiers.id_RSASSA_PSS)
                || algorithm.getParameters() == null) {
            return null;
        }
        RSASSAPSSparams parameters = RSASSAPSSparams.getInstance(algorithm.getParameters());
        AlgorithmIdentifier mask = parameters.getMaskGenAlgorithm();
        if (!mask.getAlgorithm().equals(PKCSObjectIdentifiers.id_mgf1)) {
            return null;
        }
        Digest digest = PSS_DIGESTS.get(parameters.getHashAlgorithm().getAlgorithm());
        Digest maskDigest = PSS_DIGESTS.get(
                AlgorithmIdentifier.getInstance(mask.getParameters()).getAlgorithm());
        int salt = parameters.getSaltLength().intValueExact();
        if (digest == null || maskDigest == null || salt > MAX_RSA_MODULUS_BITS / 8) {
            return null;
        }
        return new PSSParameterSpec(
                javaName(digest),
                "MGF1",
                new MGF1ParameterSpec(javaName(maskDigest)),
                salt,
                parameters.getTrailerField().intValueExact());
    }

    private static String javaName(Digest digest) {
        return digest.name().replace("SHA", "SHA-");
    }
}
