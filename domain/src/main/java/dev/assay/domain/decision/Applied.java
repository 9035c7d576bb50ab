package dev.assay.domain.decision;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What was applied to a request, in the order of the fields. It cannot change, so decisions share it without a copy. */
final class Applied extends AbstractMap<String, String> {
    private final SortedMap<String, String> byField;

    /** Takes the map over: the caller must not change it again. */
    Applied(SortedMap<String, String> byField) {
        this.byField = byField;
    }

    static Applied copyOf(Map<String, String> map) {
        return map instanceof Applied applied ? applied : new Applied(new TreeMap<>(map));
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        return Collections.unmodifiableMap(byField).entrySet();
    }
}
