package dev.assay.domain.acme;

import dev.assay.domain.text.Ascii;

/** One CAA property (RFC 8659), as DNS gave it. */
public record CaaRecord(int flags, String tag, String value) {
    private static final int CRITICAL = 128;

    public CaaRecord {
        tag = Ascii.fold(tag);
    }

    public boolean isCritical() {
        return (flags & CRITICAL) != 0;
    }
}
