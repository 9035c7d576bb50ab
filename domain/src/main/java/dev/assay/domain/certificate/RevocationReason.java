package dev.assay.domain.certificate;

import dev.assay.domain.text.Keywords;
import java.util.Arrays;
import java.util.Optional;

/** The reasons of RFC 5280, section 5.3.1, for which a leaf certificate may be revoked. */
public enum RevocationReason {
    UNSPECIFIED("unspecified", 0),
    KEY_COMPROMISE("keyCompromise", 1),
    AFFILIATION_CHANGED("affiliationChanged", 3),
    SUPERSEDED("superseded", 4),
    CESSATION_OF_OPERATION("cessationOfOperation", 5),
    PRIVILEGE_WITHDRAWN("privilegeWithdrawn", 9);

    private final String keyword;
    private final int code;

    RevocationReason(String keyword, int code) {
        this.keyword = keyword;
        this.code = code;
    }

    /** Reads {@code keyCompromise}, {@code key_compromise} and the like. */
    public static RevocationReason parse(String word) {
        return Keywords.parse(
                RevocationReason.class,
                "revocation reason",
                word.replace("_", "").replace("-", ""));
    }

    public static Optional<RevocationReason> ofCode(int code) {
        return Arrays.stream(values()).filter(reason -> reason.code == code).findFirst();
    }

    /** The CRLReason number. */
    public int code() {
        return code;
    }

    @Override
    public String toString() {
        return keyword;
    }
}
