package dev.assay.domain.request;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * What a key may be used for.
 *
 * @param ca whether the basic constraints say {@code CA:TRUE}
 */
public record Usages(Set<KeyUsage> key, Set<ExtendedKeyUsage> extended, boolean ca) {
    /** Nothing is asked for, so the defaults apply. */
    public static final Usages NONE = new Usages(Set.of(), Set.of(), false);

    /** The sets iterate in the order of their constants. */
    public Usages {
        key = key.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(key));
        extended = extended.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(extended));
    }
}
