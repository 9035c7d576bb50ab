package dev.assay.adapters.http.jwe;

import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.JWEHeader;
import com.nimbusds.jose.JWEObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.ECDHEncrypter;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Pem;
import dev.assay.ports.out.pki.KeyWrapper;
import java.text.ParseException;
import java.util.Set;

/** Encrypts with ECDH-ES and A256GCM (RFC 7518, sections 4.6 and 5.3). */
public final class JweKeyWrapper implements KeyWrapper {
    private static final Set<Curve> CURVES = Set.of(Curve.P_256, Curve.P_384, Curve.P_521);

    /** The library's own errors are not passed on, since they may quote a private key that was sent by mistake. */
    @Override
    public Recipient recipient(String jwk) {
        try {
            ECKey key = ECKey.parse(jwk);
            if (key.isPrivate()) {
                throw new InvalidInputException(
                        "this is a private key; make a new one, and send it without its member d");
            }
            if (!CURVES.contains(key.getCurve())) {
                throw unusable();
            }
            return new EcRecipient(key.computeThumbprint().toString(), new ECDHEncrypter(key));
        } catch (ParseException | JOSEException | IllegalArgumentException e) {
            throw unusable();
        }
    }

    private static InvalidInputException unusable() {
        return new InvalidInputException(
                "expected a JWK with kty EC, crv P-256, P-384 or P-521, and a point x, y on that curve");
    }

    private record EcRecipient(String thumbprint, ECDHEncrypter encrypter) implements Recipient {
        @Override
        public String wrap(Bytes pkcs8) {
            JWEObject jwe = new JWEObject(
                    new JWEHeader(JWEAlgorithm.ECDH_ES, EncryptionMethod.A256GCM),
                    new Payload(Pem.encode("PRIVATE KEY", pkcs8.toArray())));
            try {
                jwe.encrypt(encrypter);
            } catch (JOSEException e) {
                throw new IllegalStateException("cannot encrypt the key", e);
            }
            return jwe.serialize();
        }
    }
}
