package dev.assay.adapters.http.acme;

import dev.assay.domain.acme.AcmeException;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.acme.SpentNonces;
import dev.assay.ports.out.pki.Sealer;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Replay nonces (RFC 8555, section 6.5). One is a number and its MAC under a key that all nodes share, so handing it
 * out writes nothing. The number begins with the time, so it need be remembered only while it is young.
 *
 * <p>A node takes no nonce that is older than itself, since a restored database has forgotten which were spent.
 */
public final class Nonces {
    static final Duration LIFETIME = Duration.ofMinutes(15);

    /** A number is the milliseconds above a counter of this many bits. */
    static final int COUNTER_BITS = 20;

    /** How far the clocks of two nodes may differ. */
    private static final Duration SKEW = Duration.ofMinutes(5);

    private static final String SEAL_CONTEXT = "acme-nonce-key";
    private static final String ALGORITHM = "HmacSHA256";
    private static final int KEY_BYTES = 32;

    private static final int TAG_BYTES = 16;
    private static final Pattern FORM = Pattern.compile("[A-Za-z0-9_-]{32}");

    private final SpentNonces store;
    private final Clock clock;
    private final long startedAt;
    private final AtomicInteger counter;
    private final ThreadLocal<Mac> macs;

    public Nonces(SpentNonces store, Sealer sealer, Clock clock, SecureRandom random) {
        byte[] candidate = new byte[KEY_BYTES];
        random.nextBytes(candidate);
        Bytes key = sealer.open(store.key(sealer.seal(Bytes.of(candidate), SEAL_CONTEXT)), SEAL_CONTEXT);
        this.store = store;
        this.clock = clock;
        this.startedAt = clock.millis();
        this.counter = new AtomicInteger(random.nextInt());
        this.macs = ThreadLocal.withInitial(() -> mac(key));
    }

    /** Forgets the spent nonces that no node would take any more. */
    public void prune() {
        store.prune(clock.instant().minus(LIFETIME).minus(SKEW).toEpochMilli() << COUNTER_BITS);
    }

    String issue() {
        long count = counter.incrementAndGet() & ((1 << COUNTER_BITS) - 1);
        return Base64Url.encode(authenticated((Math.max(clock.millis(), startedAt) << COUNTER_BITS) | count));
    }

    /** Succeeds at most once for each nonce that was handed out. */
    void spend(@Nullable String nonce) {
        if (nonce == null || !FORM.matcher(nonce).matches()) {
            throw refused(nonce == null ? "is missing" : "is not one of this server's");
        }
        byte[] sent = Base64Url.decode(nonce);
        long number = ByteBuffer.wrap(sent).getLong();
        if (!MessageDigest.isEqual(sent, authenticated(number))) {
            throw refused("is not one of this server's");
        }
        if (number >>> COUNTER_BITS < Math.max(startedAt, clock.millis() - LIFETIME.toMillis())) {
            throw refused("is too old");
        }
        if (!store.spend(number)) {
            throw refused("has been used");
        }
    }

    private byte[] authenticated(long number) {
        ByteBuffer nonce = ByteBuffer.allocate(Long.BYTES + TAG_BYTES).putLong(number);
        Mac mac = macs.get();
        mac.update(nonce.array(), 0, Long.BYTES);
        return nonce.put(mac.doFinal(), 0, TAG_BYTES).array();
    }

    private static AcmeException refused(String why) {
        return ProblemType.BAD_NONCE.because("the nonce " + why + "; send the request again with the new one");
    }

    private static Mac mac(Bytes key) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key.toArray(), ALGORITHM));
            return mac;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java runtime has " + ALGORITHM, e);
        }
    }
}
