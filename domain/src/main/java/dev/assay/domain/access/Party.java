package dev.assay.domain.access;

import dev.assay.domain.text.Ascii;

/**
 * Someone who acts, as records name them.
 *
 * @param id never changes and is never reused, unlike the name
 */
public record Party(Kind kind, String id, String name) {
    /** The server itself, for its own certificate and its chores. */
    public static final Party SERVER = new Party(Kind.SERVER, "assay", "assay");

    /** The kinds of caller. */
    public enum Kind {
        COURIER,
        ACME,
        USER,
        SERVER;

        @Override
        public String toString() {
            return Ascii.fold(name());
        }
    }

    /** Unique among all parties. */
    public String key() {
        return kind + ":" + id;
    }

    /** For people to read, as in {@code courier web}. */
    @Override
    public String toString() {
        return kind + " " + name;
    }
}
