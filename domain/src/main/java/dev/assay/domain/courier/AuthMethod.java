package dev.assay.domain.courier;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;

/** The ways in which a courier proves its identity. */
public enum AuthMethod {
    SPIFFE,
    AZURE_JWT,
    AZURE_ARC,
    AWS_OIDC,
    OIDC_JWT,
    CERTIFICATE,
    CLIENT_SECRET;

    private static final String OIDC_ALIAS = "oidc_oauth2";

    public static AuthMethod parse(String word) {
        return OIDC_JWT.answersTo(word) ? OIDC_JWT : Keywords.parse(AuthMethod.class, "authentication method", word);
    }

    /** Whether the word is this method's name or alias. */
    public boolean answersTo(String word) {
        String folded = Ascii.fold(word.strip());
        return folded.equals(toString()) || (this == OIDC_JWT && folded.equals(OIDC_ALIAS));
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
