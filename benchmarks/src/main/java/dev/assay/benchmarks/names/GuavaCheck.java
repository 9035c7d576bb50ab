package dev.assay.benchmarks.names;

import com.google.common.net.InternetDomainName;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The baseline: Guava's name parser and suffix list, then a walk up the name's parents through a hash set. */
final class GuavaCheck {
    private final Set<String> blocked;

    GuavaCheck(List<String> blocked) {
        this.blocked = new HashSet<>(blocked);
    }

    boolean accepts(String name) {
        InternetDomainName domain;
        try {
            domain = InternetDomainName.from(name.startsWith("*.") ? name.substring(2) : name);
        } catch (IllegalArgumentException malformed) {
            return false;
        }
        if (!domain.isUnderRegistrySuffix()) {
            return false;
        }
        String rest = domain.toString();
        while (!blocked.contains(rest)) {
            int dot = rest.indexOf('.');
            if (dot < 0) {
                return true;
            }
            rest = rest.substring(dot + 1);
        }
        return false;
    }
}
