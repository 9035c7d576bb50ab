package dev.assay.domain.request;

import dev.assay.domain.text.Keywords;

/** The key usages of RFC 5280, section 4.2.1.3. Each prints as the RFC spells it. */
public enum KeyUsage {
    DIGITAL_SIGNATURE("digitalSignature"),
    NON_REPUDIATION("nonRepudiation"),
    KEY_ENCIPHERMENT("keyEncipherment"),
    DATA_ENCIPHERMENT("dataEncipherment"),
    KEY_AGREEMENT("keyAgreement"),
    KEY_CERT_SIGN("keyCertSign"),
    CRL_SIGN("cRLSign");

    private final String keyword;

    KeyUsage(String keyword) {
        this.keyword = keyword;
    }

    public static KeyUsage parse(String word) {
        return Keywords.parse(KeyUsage.class, "key usage", word);
    }

    @Override
    public String toString() {
        return keyword;
    }
}
