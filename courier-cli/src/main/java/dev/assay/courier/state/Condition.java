package dev.assay.courier.state;

import dev.assay.domain.text.Ascii;

/** How a certificate's directory stands against its settings. Each prints as its name in {@code status}. */
public enum Condition {
    MISSING("there is no certificate"),
    FOREIGN("the certificate was not installed by this courier"),
    KEY_LOST("the key is missing or was changed"),
    REVOKED("the certificate is revoked"),
    EXPIRED("the certificate has expired"),
    CHANGED("the names or key settings changed"),
    DUE("the certificate is due for renewal"),
    /** The certificate is good, so it is written again without an order. */
    FILES_DIFFER("the files differ from the output settings"),
    CURRENT("the certificate is current");

    private final String description;

    Condition(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    public boolean needsOrder() {
        return this != CURRENT && this != FILES_DIFFER;
    }

    /** Whether a service can work with the certificate until the next run. */
    public boolean isUsable() {
        return compareTo(CHANGED) >= 0;
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
