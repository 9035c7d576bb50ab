package dev.assay.domain.challenge;

import dev.assay.domain.identifier.Identifier;
import dev.assay.domain.text.Keywords;

/** The ACME challenge types. Each prints as its name on the wire. */
public enum ChallengeType {
    HTTP_01("http-01"),
    DNS_01("dns-01"),
    TLS_ALPN_01("tls-alpn-01"),
    DNS_ACCOUNT_01("dns-account-01"),
    DNS_PERSIST_01("dns-persist-01"),
    TLS_SNI_01("tls-sni-01"),
    SIMPLE_HTTPS("simpleHttps"),
    DVSNI("dvsni");

    private final String wireName;

    ChallengeType(String wireName) {
        this.wireName = wireName;
    }

    public static ChallengeType parse(String word) {
        return Keywords.parse(ChallengeType.class, "challenge type", word);
    }

    /** Whether the type was withdrawn from ACME. Such a type is never on by default. */
    public boolean isLegacy() {
        return this == TLS_SNI_01 || this == SIMPLE_HTTPS || this == DVSNI;
    }

    /** Whether this type can prove control of the identifier, enabled or not. */
    public boolean appliesTo(Identifier identifier) {
        if (identifier.isWildcard()) {
            return this == DNS_01 || this == DNS_ACCOUNT_01 || this == DNS_PERSIST_01;
        }
        return identifier.isIp() ? this == HTTP_01 || this == TLS_ALPN_01 : identifier.isDns();
    }

    @Override
    public String toString() {
        return wireName;
    }
}
