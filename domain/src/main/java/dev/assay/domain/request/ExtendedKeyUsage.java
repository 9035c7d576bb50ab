package dev.assay.domain.request;

import dev.assay.domain.text.Keywords;

/** The extended key usages that Assay certifies (RFC 5280, section 4.2.1.12). */
public enum ExtendedKeyUsage {
    SERVER_AUTH("serverAuth"),
    CLIENT_AUTH("clientAuth"),
    CODE_SIGNING("codeSigning"),
    EMAIL_PROTECTION("emailProtection"),
    TIME_STAMPING("timeStamping");

    private final String keyword;

    ExtendedKeyUsage(String keyword) {
        this.keyword = keyword;
    }

    public static ExtendedKeyUsage parse(String word) {
        return Keywords.parse(ExtendedKeyUsage.class, "extended key usage", word);
    }

    @Override
    public String toString() {
        return keyword;
    }
}
