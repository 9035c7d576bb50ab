package dev.assay.domain.rule;

import dev.assay.domain.request.SubjectField;

/** The part of an order that a violation, or a filled-in value, is about. */
public enum Field {
    CSR("csr"),
    ACTION("action"),
    COMMON_NAME("subject.common_name"),
    ORGANIZATION("subject.organization"),
    ORGANIZATIONAL_UNIT("subject.organizational_unit"),
    COUNTRY("subject.country"),
    STATE("subject.state"),
    LOCALITY("subject.locality"),
    SANS("sans"),
    KEY("key"),
    KEY_USAGE("key_usage"),
    EXTENDED_KEY_USAGE("extended_key_usage"),
    BASIC_CONSTRAINTS("basic_constraints"),
    DIGEST("digest"),
    VALIDITY_DAYS("validity_days"),
    CERTIFICATE_AUTHORITY("certificate_authority"),
    CERTIFICATE_TRANSPARENCY("certificate_transparency");

    private final String path;

    Field(String path) {
        this.path = path;
    }

    public static Field of(SubjectField field) {
        return switch (field) {
            case COMMON_NAME -> COMMON_NAME;
            case ORGANIZATION -> ORGANIZATION;
            case ORGANIZATIONAL_UNIT -> ORGANIZATIONAL_UNIT;
            case COUNTRY -> COUNTRY;
            case STATE -> STATE;
            case LOCALITY -> LOCALITY;
        };
    }

    @Override
    public String toString() {
        return path;
    }
}
