package dev.assay.domain.grant;

import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.Usages;
import dev.assay.domain.text.Ascii;
import java.util.EnumSet;
import java.util.Set;

/** The kinds of certificate that need a grant of their own, written {@code purpose:ca} and so on. */
public enum Purpose implements Grant {
    CA,
    CODE_SIGNING,
    EMAIL,
    TIME_STAMPING;

    /** The purposes that a certificate with these usages serves. Server and client authentication need none. */
    public static Set<Purpose> of(Usages usages) {
        Set<Purpose> purposes = EnumSet.noneOf(Purpose.class);
        if (usages.ca()
                || usages.key().contains(KeyUsage.KEY_CERT_SIGN)
                || usages.key().contains(KeyUsage.CRL_SIGN)) {
            purposes.add(CA);
        }
        for (ExtendedKeyUsage usage : usages.extended()) {
            purposes.addAll(
                    switch (usage) {
                        case SERVER_AUTH, CLIENT_AUTH -> Set.of();
                        case CODE_SIGNING -> Set.of(CODE_SIGNING);
                        case EMAIL_PROTECTION -> Set.of(EMAIL);
                        case TIME_STAMPING -> Set.of(TIME_STAMPING);
                    });
        }
        return purposes;
    }

    @Override
    public String toString() {
        return "purpose:" + Ascii.fold(name());
    }
}
