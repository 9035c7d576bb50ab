package dev.assay.adapters.pki;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.Digest;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.out.identity.KeyProofVerifier;
import java.security.GeneralSecurityException;
import java.security.Signature;

/** Signatures that prove possession of a key: RSA (PKCS #1 v1.5) or ECDSA (DER) with SHA-256, or Ed25519. */
public final class KeyProofs implements KeyProofVerifier {
    public static byte[] sign(Bytes pkcs8, byte[] message) {
        KeyFamily family = requireNonNull(KeyFamily.of(PrivateKeys.publicKeyOf(pkcs8)));
        try {
            Signature engine = SignatureScheme.atLeast(family, Digest.SHA256).engine();
            engine.initSign(family.privateKey(pkcs8));
            engine.update(message);
            return engine.sign();
        } catch (GeneralSecurityException e) {
            throw new InvalidInputException("the private key cannot sign", e);
        }
    }

    @Override
    public boolean verifies(SubjectKey key, byte[] message, byte[] signature) {
        KeyFamily family = KeyFamily.of(key);
        if (family == null) {
            return false;
        }
        try {
            Signature engine = SignatureScheme.atLeast(family, Digest.SHA256).engine();
            engine.initVerify(family.publicKey(key));
            engine.update(message);
            return engine.verify(signature);
        } catch (GeneralSecurityException | RuntimeException malformedKeyOrSignature) {
            return false;
        }
    }
}
