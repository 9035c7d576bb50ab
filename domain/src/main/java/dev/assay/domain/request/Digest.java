package dev.assay.domain.request;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;

/** Signature digests, weakest first. SHA-1 is read so that rules can judge it, and never signed with. */
public enum Digest {
    SHA1,
    SHA256,
    SHA384,
    SHA512;

    /** Reads {@code sha256}, {@code SHA-256} and the like. */
    public static Digest parse(String word) {
        return Keywords.parse(Digest.class, "digest", word.replace("-", ""));
    }

    public boolean isWeakerThan(Digest other) {
        return compareTo(other) < 0;
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
