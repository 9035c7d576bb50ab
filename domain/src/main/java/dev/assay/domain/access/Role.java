package dev.assay.domain.access;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;

/** A set of permissions. Machines always have the role {@link #USER}. */
public enum Role {
    USER,
    POLICY_ADMIN,
    PKI_ADMIN,
    SUPER_ADMIN;

    /** Reads {@code pki_admin} and {@code pki-admin} alike. */
    public static Role parse(String word) {
        return Keywords.parse(Role.class, "role", word.replace('-', '_'));
    }

    public boolean has(Permission permission) {
        return switch (this) {
            case USER -> false;
            case POLICY_ADMIN -> permission == Permission.OVERSEE || permission == Permission.MANAGE_POLICIES;
            case PKI_ADMIN -> permission == Permission.OVERSEE || permission == Permission.MANAGE_PKI;
            case SUPER_ADMIN -> true;
        };
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
