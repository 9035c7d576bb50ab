package dev.assay.ports.out.store;

import dev.assay.domain.text.Bytes;
import java.time.Instant;

/** What all nodes must share for a nonce to work once. */
public interface NonceStore {
    /** The secret that marks nonces, the same on every node. */
    Bytes key();

    /** Returns false when the nonce was already spent. */
    boolean spend(String nonce, Instant expiresAt);

    void deleteExpired(Instant now);
}
