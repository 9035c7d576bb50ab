package dev.assay.adapters.persistence.store;

import dev.assay.domain.key.Curve;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Keywords;
import java.math.BigInteger;
import java.util.Base64;
import java.util.List;

/**
 * The stored form of a public key.
 *
 * @param type {@code rsa}, {@code ed25519}, {@code unsupported}, or a curve
 * @param parts its numbers in base64, or the reason why it is unsupported
 */
record StoredKey(String type, List<String> parts, String encoded) {

    static StoredKey of(SubjectKey key) {
        String encoded = text(key.encoded().toArray());
        if (key instanceof SubjectKey.Rsa rsa) {
            return new StoredKey("rsa", numbers(rsa.modulus(), rsa.exponent()), encoded);
        }
        if (key instanceof SubjectKey.Ec ec) {
            return new StoredKey(ec.curve().toString(), numbers(ec.x(), ec.y()), encoded);
        }
        if (key instanceof SubjectKey.Ed25519 edwards) {
            return new StoredKey("ed25519", List.of(text(edwards.point().toArray())), encoded);
        }
        return new StoredKey("unsupported", List.of(((SubjectKey.Unsupported) key).reason()), encoded);
    }

    SubjectKey toKey() {
        Bytes der = Bytes.of(Base64.getDecoder().decode(encoded));
        return switch (type) {
            case "rsa" -> new SubjectKey.Rsa(new BigInteger(part(0)), new BigInteger(part(1)), der);
            case "ed25519" -> new SubjectKey.Ed25519(Bytes.of(part(0)), der);
            case "unsupported" -> new SubjectKey.Unsupported(parts.get(0), der);
            default ->
                new SubjectKey.Ec(
                        Keywords.parse(Curve.class, "curve", type),
                        new BigInteger(part(0)),
                        new BigInteger(part(1)),
                        der);
        };
    }

    private byte[] part(int index) {
        return Base64.getDecoder().decode(parts.get(index));
    }

    private static List<String> numbers(BigInteger first, BigInteger second) {
        return List.of(text(first.toByteArray()), text(second.toByteArray()));
    }

    private static String text(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
