package dev.assay.ports.out.acme;

import dev.assay.domain.text.Bytes;

/** What all nodes share so that each nonce is used once. */
public interface SpentNonces {
    /** The sealed key that authenticates nonces. The candidate becomes that key if there is none yet. */
    Bytes key(Bytes candidate);

    /**
     * Marks the nonce as used, for every node at once.
     *
     * @return false when it was used before
     */
    boolean spend(long nonce);

    /** Forgets the nonces below this one. */
    void prune(long below);
}
