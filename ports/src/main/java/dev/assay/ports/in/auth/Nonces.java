package dev.assay.ports.in.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.courier.BadProofException;
import dev.assay.ports.out.pki.MessageMac;
import dev.assay.ports.out.store.NonceStore;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;

/**
 * Single-use nonces. Anyone may ask for one, so handing one out stores nothing: it carries its expiry under a MAC, and
 * is stored only when a courier has signed it.
 */
public final class Nonces {
    public static final Duration LIFE = Duration.ofMinutes(2);

    private final NonceStore store;
    private final MessageMac mac;
    private final Clock clock;
    private final SecureRandom random;

    public Nonces(NonceStore store, MessageMac mac, Clock clock, SecureRandom random) {
        this.store = store;
        this.mac = mac;
        this.clock = clock;
        this.random = random;
    }

    public String issue() {
        byte[] unique = new byte[16];
        random.nextBytes(unique);
        return marked(clock.instant().plus(LIFE).getEpochSecond() + "."
                + HexFormat.of().formatHex(unique));
    }

    /** Throws {@link BadProofException} unless the nonce is one of ours, in date and unused. */
    void spend(String nonce) {
        String content = nonce.substring(0, Math.max(0, nonce.lastIndexOf('.')));
        if (!MessageDigest.isEqual(marked(content).getBytes(UTF_8), nonce.getBytes(UTF_8))) {
            throw new BadProofException("the nonce is not one of this server's");
        }
        Instant expiresAt = Instant.ofEpochSecond(Long.parseLong(content.substring(0, content.indexOf('.'))));
        if (!clock.instant().isBefore(expiresAt)) {
            throw new BadProofException("the nonce has expired");
        }
        if (!store.spend(nonce, expiresAt)) {
            throw new BadProofException("the nonce was already used");
        }
    }

    /** Keeps spent nonces well past their expiry, since the nodes' clocks may differ. */
    public void prune() {
        store.deleteExpired(clock.instant().minus(Duration.ofHours(1)));
    }

    private String marked(String content) {
        return content + "." + HexFormat.of().formatHex(mac.of(store.key(), content.getBytes(UTF_8)));
    }
}
