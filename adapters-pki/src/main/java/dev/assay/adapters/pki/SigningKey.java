package dev.assay.adapters.pki;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.Digest;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import org.jspecify.annotations.Nullable;

/** A private key, converted once for its provider. Safe for concurrent use. */
final class SigningKey {
    private final SubjectKey publicKey;
    private final KeyFamily family;
    private final PrivateKey key;
    private final Digest floor;

    SigningKey(Bytes pkcs8) {
        publicKey = PrivateKeys.publicKeyOf(pkcs8);
        family = requireNonNull(KeyFamily.of(publicKey));
        floor = floorOf(publicKey);
        try {
            key = family.privateKey(pkcs8);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new InvalidInputException("the private key is damaged: its parts do not fit together", e);
        }
    }

    SubjectKey publicKey() {
        return publicKey;
    }

    /** The scheme with the wanted digest or a stronger one: never below SHA-256, or below the curve's own. */
    SignatureScheme scheme(@Nullable Digest wanted) {
        return SignatureScheme.atLeast(family, wanted == null || wanted.isWeakerThan(floor) ? floor : wanted);
    }

    /** The body in its signed envelope. */
    Bytes sign(byte[] body, SignatureScheme scheme) {
        try {
            Signature engine = scheme.engine();
            engine.initSign(key);
            engine.update(body);
            byte[] unusedBits = {0};
            return Bytes.of(Der.join(
                    Der.SEQUENCE, body, scheme.identifier(), Der.join(Der.BIT_STRING, unusedBits, engine.sign())));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("signing with " + scheme.javaName() + " failed", e);
        }
    }

    /** RFC 5480, section 4. */
    private static Digest floorOf(SubjectKey key) {
        if (!(key instanceof SubjectKey.Ec ec)) {
            return Digest.SHA256;
        }
        return switch (ec.curve()) {
            case P256 -> Digest.SHA256;
            case P384 -> Digest.SHA384;
            case P521 -> Digest.SHA512;
        };
    }
}
