package dev.assay.domain.request;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;

/**
 * A subject alternative name.
 *
 * @param value the name as text; an IP address read from DER is in canonical form
 */
public record San(Kind kind, String value) implements Comparable<San> {

    /** The kinds of name that Assay certifies. */
    public enum Kind {
        DNS,
        IP,
        EMAIL,
        URI;

        private final String keyword = Ascii.fold(name());

        @Override
        public String toString() {
            return keyword;
        }
    }

    public static San dns(String name) {
        return new San(Kind.DNS, name);
    }

    public static San ip(String address) {
        return new San(Kind.IP, address);
    }

    public static San email(String address) {
        return new San(Kind.EMAIL, address);
    }

    public static San uri(String uri) {
        return new San(Kind.URI, uri);
    }

    /** Reads what {@link #toString()} wrote. */
    public static San parse(String text) {
        int colon = text.indexOf(':');
        return new San(
                Keywords.parse(Kind.class, "kind of name", text.substring(0, Math.max(colon, 0))),
                text.substring(colon + 1));
    }

    @Override
    public int compareTo(San other) {
        return kind == other.kind ? value.compareTo(other.value) : kind.compareTo(other.kind);
    }

    /** The kind and the value, as in {@code dns:www.example.com}. */
    @Override
    public String toString() {
        return kind + ":" + value;
    }
}
