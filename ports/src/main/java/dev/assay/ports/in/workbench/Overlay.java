package dev.assay.ports.in.workbench;

import dev.assay.domain.policy.Policy;
import dev.assay.ports.in.policy.ActivePolicy;
import dev.assay.ports.in.policy.PolicySet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A draft laid over today's policies: it adds or replaces by name.
 *
 * @param kept today's policies that the draft leaves alone
 */
record Overlay(List<Policy> draft, List<Policy> kept) {

    static Overlay of(List<Policy> draft, PolicySet today) {
        Map<String, ActivePolicy> kept = new TreeMap<>(today.byName());
        draft.forEach(policy -> kept.remove(policy.name()));
        return new Overlay(
                draft, kept.values().stream().map(ActivePolicy::policy).toList());
    }

    List<Policy> all() {
        return Stream.concat(draft.stream(), kept.stream()).toList();
    }
}
