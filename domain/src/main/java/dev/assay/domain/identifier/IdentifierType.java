package dev.assay.domain.identifier;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;

/** The ACME identifier types that Assay certifies (RFC 8555 and RFC 8738). */
public enum IdentifierType {
    DNS,
    IP;

    public static IdentifierType parse(String word) {
        return Keywords.parse(IdentifierType.class, "identifier type", word);
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
