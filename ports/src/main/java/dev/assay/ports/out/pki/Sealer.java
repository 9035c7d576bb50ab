package dev.assay.ports.out.pki;

import dev.assay.domain.text.Bytes;

/** Encrypts what must be stored and used again, under the master key. */
public interface Sealer {

    /** Encrypts and binds to the context (which row it belongs to), so that it cannot be moved to another. */
    Bytes seal(Bytes plain, String context);

    /**
     * Reverses {@link #seal}.
     *
     * @throws InvalidInputException when the master key or the context is another
     */
    Bytes open(Bytes sealed, String context);
}
