package dev.assay.adapters.pki;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.text.Secret;
import dev.assay.ports.out.pki.PasswordHasher;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.jspecify.annotations.Nullable;

/** Argon2id (RFC 9106), stored in the PHC string format that other tools read too. */
public final class Argon2Passwords implements PasswordHasher {
    private static final Cost COST = new Cost(19 * 1024, 2, 1);
    private static final int SALT_BYTES = 16;
    private static final int HASH_BYTES = 32;
    private static final Pattern STORED =
            Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=(\\d+)\\$([^$]+)\\$([^$]+)");

    private final SecureRandom random;

    /** Bounds the memory and the cores that a rush of sign-ins can take from issuance. */
    private final Semaphore turns = new Semaphore(2, true);

    private record Cost(int kibibytes, int passes, int lanes) {}

    public Argon2Passwords(SecureRandom random) {
        this.random = random;
    }

    @Override
    public String hash(Secret password) {
        byte[] salt = new byte[SALT_BYTES];
        random.nextBytes(salt);
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$argon2id$v=19$m=" + COST.kibibytes() + ",t=" + COST.passes() + ",p=" + COST.lanes() + "$"
                + base64.encodeToString(salt) + "$" + base64.encodeToString(derive(password, salt, COST));
    }

    @Override
    public boolean matches(Secret password, @Nullable String stored) {
        if (stored == null) {
            derive(password, new byte[SALT_BYTES], COST);
            return false;
        }
        Matcher parts = STORED.matcher(stored);
        if (!parts.matches()) {
            throw new IllegalStateException("a stored password hash is not Argon2id");
        }
        Cost cost = new Cost(
                Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
        Base64.Decoder base64 = Base64.getDecoder();
        return MessageDigest.isEqual(
                derive(password, base64.decode(parts.group(4)), cost), base64.decode(parts.group(5)));
    }

    private byte[] derive(Secret password, byte[] salt, Cost cost) {
        // Keyboards differ in how they compose accents.
        byte[] typed =
                Normalizer.normalize(password.reveal(), Normalizer.Form.NFKC).getBytes(UTF_8);
        byte[] hash = new byte[HASH_BYTES];
        turns.acquireUninterruptibly();
        try {
            Argon2BytesGenerator generator = new Argon2BytesGenerator();
            generator.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                    .withVersion(Argon2Parameters.ARGON2_VERSION_13)
                    .withMemoryAsKB(cost.kibibytes())
                    .withIterations(cost.passes())
                    .withParallelism(cost.lanes())
                    .withSalt(salt)
                    .build());
            generator.generateBytes(typed, hash);
            return hash;
        } finally {
            turns.release();
        }
    }
}
