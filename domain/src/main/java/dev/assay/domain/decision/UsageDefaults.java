package dev.assay.domain.decision;

import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.Usages;
import dev.assay.domain.rule.Field;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes the usages of a request into ones that a valid certificate for its key can have. */
final class UsageDefaults {

    private static final Set<ExtendedKeyUsage> SERVER = Set.of(ExtendedKeyUsage.SERVER_AUTH);

    private static final Usages PLAIN = new Usages(Set.of(KeyUsage.DIGITAL_SIGNATURE), SERVER, false);
    private static final Usages PLAIN_RSA =
            new Usages(Set.of(KeyUsage.DIGITAL_SIGNATURE, KeyUsage.KEY_ENCIPHERMENT), SERVER, false);

    private UsageDefaults() {}

    /** Notes under {@code applied} whatever goes beyond the plain defaults. */
    static Usages complete(Usages asked, SubjectKey key, Map<String, String> applied) {
        Usages plain = key instanceof SubjectKey.Rsa ? PLAIN_RSA : PLAIN;
        if (asked.key().isEmpty() && asked.extended().isEmpty() && !asked.ca()) {
            return plain;
        }
        Set<KeyUsage> usages = EnumSet.noneOf(KeyUsage.class);
        List<String> changes = new ArrayList<>();
        for (KeyUsage usage : asked.key()) {
            if (isPossible(usage, key)) {
                usages.add(usage);
            } else {
                changes.add("dropped %s, which an %s key cannot do".formatted(usage, key.kind()));
            }
        }
        if (usages.isEmpty()) {
            usages.addAll(asked.ca() ? Set.of(KeyUsage.DIGITAL_SIGNATURE, KeyUsage.CRL_SIGN) : plain.key());
        }
        // RFC 5280, sections 4.2.1.3 and 4.2.1.9: keyCertSign needs CA:TRUE, and a path length needs keyCertSign.
        boolean ca = asked.ca() || usages.contains(KeyUsage.KEY_CERT_SIGN);
        if (ca && usages.add(KeyUsage.KEY_CERT_SIGN)) {
            changes.add("added keyCertSign, which CA:TRUE implies");
        }
        if (ca && !asked.ca()) {
            applied.put(Field.BASIC_CONSTRAINTS.toString(), "CA:TRUE, which keyCertSign implies");
        }
        if (!changes.isEmpty()) {
            applied.put(Field.KEY_USAGE.toString(), String.join("; ", changes));
        }
        return new Usages(usages, asked.extended().isEmpty() ? SERVER : asked.extended(), ca);
    }

    /** RFC 3279, RFC 8813 and RFC 9295 say what each kind of key may be certified for. */
    private static boolean isPossible(KeyUsage usage, SubjectKey key) {
        return switch (usage) {
            case KEY_ENCIPHERMENT, DATA_ENCIPHERMENT -> key instanceof SubjectKey.Rsa;
            case KEY_AGREEMENT -> key instanceof SubjectKey.Ec;
            case DIGITAL_SIGNATURE, NON_REPUDIATION, KEY_CERT_SIGN, CRL_SIGN -> true;
        };
    }
}
