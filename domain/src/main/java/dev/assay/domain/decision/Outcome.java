package dev.assay.domain.decision;

import dev.assay.domain.text.Ascii;

/** What becomes of a request. A warned one is issued. */
public enum Outcome {
    ALLOWED,
    WARNED,
    DENIED;

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
