package dev.assay.domain.acme;

import dev.assay.domain.text.Ascii;

/** The states of ACME's objects (RFC 8555, section 7.1.6). Each kind of object has some of them. */
public enum AcmeStatus {
    PENDING,
    READY,
    PROCESSING,
    VALID,
    INVALID,
    DEACTIVATED,
    EXPIRED;

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
