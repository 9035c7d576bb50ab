package dev.assay.domain.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;

/** A password, token or key that never prints. */
public final class Secret {
    private final String value;

    public Secret(String value) {
        this.value = value;
    }

    /** A new secret of 256 random bits in base64url, after a prefix that tells people and scanners its kind. */
    public static Secret generate(String prefix, SecureRandom random) {
        byte[] bytes = new byte[32];
        random.nextBytes(bytes);
        return new Secret(prefix + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
    }

    /** The text itself, for the one place that must send or show it. */
    public String reveal() {
        return value;
    }

    /** What is stored in place of a generated secret. It is a fast hash, and so not fit for a chosen password. */
    public String hash() {
        return Sha256.hex(value);
    }

    /** Compares with a stored {@link #hash()} in constant time. */
    public boolean matches(String storedHash) {
        return MessageDigest.isEqual(hash().getBytes(UTF_8), storedHash.getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "(secret)";
    }
}
