package dev.assay.domain.lint;

import dev.assay.domain.scope.Domains;
import dev.assay.domain.scope.HostPattern;

/** Reasons about the names that {@code enforce_domain_suffix} lets through. */
final class Suffixes {

    private Suffixes() {}

    /** Whether some name ends in both. */
    static boolean meet(String a, String b) {
        return Domains.isAtOrBelow(bare(a), bare(b)) || Domains.isBelow(bare(b), bare(a));
    }

    /** Whether some name of a scope's entry ends in the suffix. */
    static boolean admits(String suffix, HostPattern entry) {
        if (entry instanceof HostPattern.Exact exact) {
            String name = exact.domain();
            return name.equals(suffix) || Domains.isBelow(name, bare(suffix));
        }
        return entry instanceof HostPattern.Subtree subtree && meet(suffix, subtree.apex());
    }

    private static String bare(String suffix) {
        return suffix.startsWith(".") ? suffix.substring(1) : suffix;
    }
}
