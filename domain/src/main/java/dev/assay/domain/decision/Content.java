package dev.assay.domain.decision;

import dev.assay.domain.request.Csr;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.rule.Field;
import dev.assay.domain.scope.Name;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names, subject and usages of a request in the form in which they would be signed, before any policy has a say.
 *
 * @param names every SAN once, and the Common Name if it is a name
 * @param sentAsSans how many of the names, which come first, were sent as SANs
 * @param freeText the Common Name, if it is not a name
 * @param applied what had to be changed or dropped
 */
record Content(
        Csr csr,
        List<Name> names,
        int sentAsSans,
        Subject subject,
        @Nullable String freeText,
        Usages usages,
        Map<String, String> applied) {

    /** For a request: drops what cannot be signed, and applies the default usages. */
    static Content toSign(Csr csr) {
        Map<String, String> applied = new HashMap<>();
        for (String field : csr.extras().dropped()) {
            applied.put(field, "dropped");
        }
        Gathered names = new Gathered(csr);
        List<Subject.Attribute> kept =
                new ArrayList<>(csr.subject().attributes().size());
        for (Subject.Attribute attribute : csr.subject().attributes()) {
            Name name = attribute.field() == SubjectField.COMMON_NAME ? names.addCommonName(attribute.value()) : null;
            if (name != null && name.value().length() > SubjectField.COMMON_NAME.maxLength()) {
                applied.put(Field.COMMON_NAME.toString(), "moved to the SANs: too long for a Common Name");
            } else if (name != null && !name.value().equals(attribute.value())) {
                kept.add(new Subject.Attribute(SubjectField.COMMON_NAME, name.value()));
            } else if (!attribute.value().isBlank()) {
                kept.add(attribute);
            }
        }
        Usages usages = UsageDefaults.complete(csr.usages(), csr.key(), applied);
        return names.content(
                csr, kept.equals(csr.subject().attributes()) ? csr.subject() : new Subject(kept), usages, applied);
    }

    /** For a certificate that exists: it is what it is. */
    static Content asIssued(Csr certified) {
        Gathered names = new Gathered(certified);
        certified.subject().values(SubjectField.COMMON_NAME).forEach(names::addCommonName);
        return names.content(certified, certified.subject(), certified.usages(), Map.of());
    }

    /** Where the requester wrote the name. */
    Field fieldOf(Name name) {
        return names.subList(sentAsSans, names.size()).contains(name) ? Field.COMMON_NAME : Field.SANS;
    }

    List<San> sans() {
        San[] sans = new San[names.size()];
        Arrays.setAll(sans, i -> names.get(i).san());
        return List.of(sans);
    }

    /** The names of a request, each taken apart once. */
    private static final class Gathered {
        /** Up to this many, comparing with each is quicker than hashing. */
        private static final int FEW = 12;

        private final List<Name> names;
        private final @Nullable Set<San> seen;
        private final int sentAsSans;
        private @Nullable String freeText;

        Gathered(Csr csr) {
            int most = csr.sans().size() + csr.subject().attributes().size();
            names = new ArrayList<>(most);
            seen = most <= FEW ? null : new HashSet<>();
            for (San san : csr.sans()) {
                add(Name.of(san));
            }
            sentAsSans = names.size();
        }

        /** Returns the name that it stands for, or null when it is free text. */
        @Nullable
        Name addCommonName(String commonName) {
            Name name = Name.ofCommonName(commonName);
            if (name != null) {
                add(name);
            } else if (!commonName.isBlank()) {
                freeText = commonName;
            }
            return name;
        }

        Content content(Csr csr, Subject subject, Usages usages, Map<String, String> applied) {
            return new Content(csr, List.copyOf(names), sentAsSans, subject, freeText, usages, applied);
        }

        private void add(Name name) {
            if (seen == null ? !isListed(name.san()) : seen.add(name.san())) {
                names.add(name);
            }
        }

        private boolean isListed(San san) {
            for (Name listed : names) {
                if (listed.kind() == san.kind() && listed.value().equals(san.value())) {
                    return true;
                }
            }
            return false;
        }
    }
}
