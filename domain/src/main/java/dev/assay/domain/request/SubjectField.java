package dev.assay.domain.request;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Printable;
import org.jspecify.annotations.Nullable;

/** The subject attributes that are carried over, in the order in which a certificate holds them. */
public enum SubjectField {
    COUNTRY("C", 2),
    STATE("ST", 128),
    LOCALITY("L", 128),
    ORGANIZATION("O", 64),
    ORGANIZATIONAL_UNIT("OU", 64),
    COMMON_NAME("CN", 64);

    private final String key = Ascii.fold(name());
    private final String abbreviation;
    private final int maxLength;

    SubjectField(String abbreviation, int maxLength) {
        this.abbreviation = abbreviation;
        this.maxLength = maxLength;
    }

    public String abbreviation() {
        return abbreviation;
    }

    /** The most characters that RFC 5280, appendix A.1, allows. */
    public int maxLength() {
        return maxLength;
    }

    /** Why a certificate cannot hold the value in this field; null when it can. */
    public @Nullable String faultIn(String value) {
        if (this == COUNTRY) {
            boolean letters = value.length() == maxLength
                    && Ascii.isAscii(value)
                    && Character.isLetter(value.charAt(0))
                    && Character.isLetter(value.charAt(1));
            return letters
                    ? null
                    : "the country is %s; it must be two letters, such as GB".formatted(Printable.quoted(value));
        }
        int length = value.codePointCount(0, value.length());
        if (length == 0 || length > maxLength) {
            return "the %s has %d characters; it must have 1 to %d".formatted(this, length, maxLength);
        }
        return isVisible(value)
                ? null
                : "the %s %s holds a control or invisible character".formatted(this, Printable.quoted(value));
    }

    /** The two joiners are let through, since Persian and the scripts of India are spelt with them. */
    private static boolean isVisible(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (value.charAt(i) < ' ' || value.charAt(i) > '~') {
                String unjoined = value.replace("\u200c", "").replace("\u200d", "");
                return Printable.of(unjoined).equals(unjoined);
            }
        }
        return true;
    }

    /** The key in policies and configuration files, as in {@code organizational_unit}. */
    @Override
    public String toString() {
        return key;
    }
}
