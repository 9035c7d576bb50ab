package dev.assay.ports.out.identity;

import dev.assay.domain.key.SubjectKey;

/** Checks that someone holds the private half of a key. */
public interface KeyProofVerifier {
    boolean verifies(SubjectKey key, byte[] message, byte[] signature);
}
