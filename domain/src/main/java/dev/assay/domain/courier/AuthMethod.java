package dev.assay.domain.courier;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;

/** The ways in which a courier proves its identity. */
public enum AuthMethod {
    CLIENT_SECRET;

    public static AuthMethod parse(String word) {
        return Keywords.parse(AuthMethod.class, "authentication method", word);
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
