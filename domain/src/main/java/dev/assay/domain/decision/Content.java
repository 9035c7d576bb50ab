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
 * @param onlyInCommonName those of the names that were not sent as SANs
 * @param freeText the Common Name, if it is not a name
 * @param applied what had to be changed or dropped
 */
record Content(
        Csr csr,
        List<Name> names,
        Set<San> onlyInCommonName,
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
        Gathered names = new Gathered(csr.sans());
        List<Subject.Attribute> kept = new ArrayList<>();
        for (Subject.Attribute attribute : csr.subject().attributes()) {
            Name name = attribute.field() == SubjectField.COMMON_NAME ? names.addCommonName(attribute.value()) : null;
            if (name != null && name.value().length() > SubjectField.COMMON_NAME.maxLength()) {
                applied.put(Field.COMMON_NAME.toString(), "moved to the SANs: too long for a Common Name");
            } else if (name != null) {
                kept.add(new Subject.Attribute(SubjectField.COMMON_NAME, name.value()));
            } else if (!attribute.value().isBlank()) {
                kept.add(attribute);
            }
        }
        Usages usages = UsageDefaults.complete(csr.usages(), csr.key(), applied);
        return names.content(csr, new Subject(kept), usages, applied);
    }

    /** For a certificate that exists: it is what it is. */
    static Content asIssued(Csr certified) {
        Gathered names = new Gathered(certified.sans());
        certified.subject().values(SubjectField.COMMON_NAME).forEach(names::addCommonName);
        return names.content(certified, certified.subject(), certified.usages(), Map.of());
    }

    /** Where the requester wrote the name. */
    Field fieldOf(Name name) {
        return onlyInCommonName.contains(name.san()) ? Field.COMMON_NAME : Field.SANS;
    }

    List<San> sans() {
        San[] sans = new San[names.size()];
        Arrays.setAll(sans, i -> names.get(i).san());
        return List.of(sans);
    }

    /** The names of a request, each taken apart once. */
    private static final class Gathered {
        private final List<Name> names = new ArrayList<>();
        private final Set<San> seen = new HashSet<>();
        private final Set<San> onlyInCommonName = new HashSet<>();
        private @Nullable String freeText;

        Gathered(List<San> sans) {
            for (San san : sans) {
                add(Name.of(san));
            }
        }

        /** Returns the name that it stands for, or null when it is free text. */
        @Nullable
        Name addCommonName(String commonName) {
            Name name = Name.ofCommonName(commonName);
            if (name == null) {
                freeText = commonName.isBlank() ? freeText : commonName;
            } else if (add(name)) {
                onlyInCommonName.add(name.san());
            }
            return name;
        }

        Content content(Csr csr, Subject subject, Usages usages, Map<String, String> applied) {
            return new Content(csr, List.copyOf(names), onlyInCommonName, subject, freeText, usages, applied);
        }

        private boolean add(Name name) {
            return seen.add(name.san()) && names.add(name);
        }
    }
}
