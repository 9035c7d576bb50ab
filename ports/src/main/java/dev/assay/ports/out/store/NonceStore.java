package dev.assay.ports.out.store;

import java.time.Instant;

/** What all nodes must share for a nonce to work once. */
public interface NonceStore {
    /** A MAC of the text, in hex, under a key that all nodes share and that never leaves the store. */
    String mark(String text);

    /** Returns false when the nonce was already spent. */
    boolean spend(String nonce, Instant expiresAt);

    void deleteExpired(Instant now);
}
