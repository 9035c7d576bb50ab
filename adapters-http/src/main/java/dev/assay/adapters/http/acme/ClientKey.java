package dev.assay.adapters.http.acme;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSVerifier;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.OctetKeyPair;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.util.Base64URL;
import dev.assay.domain.acme.AccountKey;
import dev.assay.domain.acme.AcmeException;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.key.Curve;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Printable;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Provider;
import java.security.PublicKey;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.text.ParseException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A client's public key, ready to check signatures. However its JWK was spelt, the same key has the same identity. */
record ClientKey(AccountKey identity, SubjectKey material, Predicate<Jws> signed) {
    static final List<String> ALGORITHMS = List.of("ES256", "ES384", "ES512", "RS256", "RS384", "RS512", "EdDSA");

    /** Larger keys are never accepted, and could be made to cost seconds. */
    private static final int MAX_MODULUS_BITS = 8192;

    private static final int MAX_EXPONENT_BITS = 256;

    /** The native provider refuses longer exponents. */
    private static final int MAX_FAST_EXPONENT_BITS = 32;

    /** A SubjectPublicKeyInfo of RFC 8410, up to the key itself. */
    private static final String ED25519_PREFIX = "302a300506032b6570032100";

    /** Reads a public JWK. The provider checks its EC and RSA signatures. */
    static ClientKey read(String json, Provider provider) {
        JWK jwk;
        try {
            jwk = JWK.parse(json);
        } catch (ParseException | RuntimeException mayQuoteTheKey) {
            throw bad("is not a valid JWK of an RSA, P-256, P-384, P-521 or Ed25519 key");
        }
        if (jwk.isPrivate()) {
            throw bad("holds a private or secret key; make a new key, and send only its public part");
        }
        try {
            if (jwk instanceof ECKey ec) {
                return ofEc(ec, provider);
            }
            return jwk instanceof RSAKey rsa ? ofRsa(rsa, provider) : ofEd25519(jwk.toOctetKeyPair());
        } catch (JOSEException | GeneralSecurityException | IllegalArgumentException | IllegalStateException e) {
            throw bad("is not a usable key");
        }
    }

    static void requireKnownAlgorithm(Jws jws, String what) {
        if (!ALGORITHMS.contains(jws.algorithm())) {
            throw ProblemType.BAD_SIGNATURE_ALGORITHM.because("%s is signed with %s; use one of %s"
                    .formatted(what, Printable.quoted(jws.algorithm()), ALGORITHMS));
        }
    }

    void requireSignatureOn(Jws jws, String what) {
        requireKnownAlgorithm(jws, what);
        if (!signed.test(jws)) {
            throw ProblemType.MALFORMED.because(
                    "the signature of %s is not a valid %s signature of its key".formatted(what, jws.algorithm()));
        }
    }

    private static ClientKey ofEc(ECKey jwk, Provider provider) throws JOSEException {
        Curve curve = Stream.of(Curve.values())
                .filter(each -> each.toString().equals(jwk.getCurve().getName()))
                .findFirst()
                .orElseThrow(() -> bad("is on a curve other than P-256, P-384 and P-521"));
        ECPublicKey key = jwk.toECPublicKey();
        return of(
                new ECKey.Builder(jwk.getCurve(), key).build(),
                new SubjectKey.Ec(curve, key.getW().getAffineX(), key.getW().getAffineY(), Bytes.of(key.getEncoded())),
                using(provider, new ECDSAVerifier(jwk.toECPublicKey(provider))));
    }

    private static ClientKey ofRsa(RSAKey jwk, Provider provider) throws JOSEException {
        BigInteger modulus = jwk.getModulus().decodeToBigInteger();
        BigInteger exponent = jwk.getPublicExponent().decodeToBigInteger();
        if (modulus.bitLength() > MAX_MODULUS_BITS || exponent.bitLength() > MAX_EXPONENT_BITS) {
            throw bad("is past the limit of %d bits, or of %d for its exponent"
                    .formatted(MAX_MODULUS_BITS, MAX_EXPONENT_BITS));
        }
        RSAPublicKey key = jwk.toRSAPublicKey();
        return of(
                new RSAKey.Builder(key).build(),
                new SubjectKey.Rsa(modulus, exponent, Bytes.of(key.getEncoded())),
                using(exponent.bitLength() > MAX_FAST_EXPONENT_BITS ? null : provider, new RSASSAVerifier(key)));
    }

    private static ClientKey ofEd25519(OctetKeyPair jwk) throws JOSEException, GeneralSecurityException {
        byte[] point = jwk.getDecodedX();
        if (!jwk.getCurve().getName().equals("Ed25519") || point.length != 32) {
            throw bad("is an OKP key, but not one of Ed25519");
        }
        byte[] encoded = HexFormat.of().parseHex(ED25519_PREFIX + HexFormat.of().formatHex(point));
        PublicKey key = KeyFactory.getInstance("Ed25519").generatePublic(new X509EncodedKeySpec(encoded));
        return of(
                new OctetKeyPair.Builder(jwk.getCurve(), Base64URL.encode(point)).build(),
                new SubjectKey.Ed25519(Bytes.of(point), Bytes.of(encoded)),
                jws -> jws.algorithm().equals("EdDSA") && hasEd25519Signature(jws, key));
    }

    /** With the JDK, since Nimbus would need Tink for it. */
    private static boolean hasEd25519Signature(Jws jws, PublicKey key) {
        try {
            Signature engine = Signature.getInstance("Ed25519");
            engine.initVerify(key);
            engine.update(jws.signingInput());
            return engine.verify(jws.signature());
        } catch (GeneralSecurityException malformedKeyOrSignature) {
            return false;
        }
    }

    private static Predicate<Jws> using(@Nullable Provider provider, JWSVerifier verifier) {
        verifier.getJCAContext().setProvider(provider);
        return jws -> jws.isVerifiedBy(verifier);
    }

    private static ClientKey of(JWK canonical, SubjectKey material, Predicate<Jws> signed) throws JOSEException {
        String thumbprint = canonical.computeThumbprint().toString();
        return new ClientKey(
                new AccountKey(canonical.toJSONString(), thumbprint, material.fingerprint()), material, signed);
    }

    private static AcmeException bad(String why) {
        return ProblemType.BAD_PUBLIC_KEY.because("the jwk " + why);
    }
}
