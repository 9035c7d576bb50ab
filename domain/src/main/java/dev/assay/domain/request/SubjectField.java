package dev.assay.domain.request;

import dev.assay.domain.text.Ascii;

/** The subject attributes that are carried over, in the order in which a certificate holds them. */
public enum SubjectField {
    COUNTRY("C"),
    STATE("ST"),
    LOCALITY("L"),
    ORGANIZATION("O"),
    ORGANIZATIONAL_UNIT("OU"),
    COMMON_NAME("CN");

    private final String abbreviation;

    SubjectField(String abbreviation) {
        this.abbreviation = abbreviation;
    }

    public String abbreviation() {
        return abbreviation;
    }

    /** The key in policies and configuration files, as in {@code organizational_unit}. */
    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
