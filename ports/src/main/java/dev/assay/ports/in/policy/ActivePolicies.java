package dev.assay.ports.in.policy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.assay.domain.policy.PolicyIndex;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.cache.Revised;
import dev.assay.ports.out.policy.PolicyFormat;
import dev.assay.ports.out.store.PolicyStore;
import dev.assay.ports.out.store.PolicyVersion;
import dev.assay.ports.out.store.Revisions;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The stored policies, parsed and indexed, and swapped whole when they change. */
public final class ActivePolicies {
    private final PolicyStore store;
    private final PolicyFormat format;
    private final Revised<PolicySet> current;

    /** The last set built, whose unchanged policies need not be parsed again. */
    private volatile Map<String, ActivePolicy> parsed = Map.of();

    public ActivePolicies(PolicyStore store, PolicyFormat format, Revisions revisions) {
        this.store = store;
        this.format = format;
        this.current = new Revised<>(revisions, Revisions.Topic.POLICIES, revision -> {
            PolicySet set = asOf(revision);
            parsed = set.byName();
            return set;
        });
    }

    public PolicySet current() {
        return current.get();
    }

    /** The policies as they stood at a revision. */
    public PolicySet asOf(long revision) {
        SortedMap<String, ActivePolicy> byName = new TreeMap<>();
        for (PolicyVersion version : store.asOf(revision)) {
            ActivePolicy known = parsed.get(version.name());
            byName.put(version.name(), known != null && known.version().equals(version) ? known : parse(version));
        }
        PolicyIndex index = PolicyIndex.of(
                byName.values().stream().map(ActivePolicy::policy).toList());
        return new PolicySet(revision, Collections.unmodifiableSortedMap(byName), index);
    }

    /** One policy as it stood at a revision at which it existed. */
    public ActivePolicy asOf(String name, long revision) {
        return parse(store.history(name).stream()
                .filter(version -> version.revision() <= revision)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no stored policy " + name + " at revision " + revision)));
    }

    private ActivePolicy parse(PolicyVersion version) {
        try {
            byte[] source = requireNonNull(version.source()).getBytes(UTF_8);
            return new ActivePolicy(format.read(version.name(), source).get(0), version);
        } catch (InvalidInputException e) {
            throw new IllegalStateException("a stored policy cannot be read: " + e.getMessage(), e);
        }
    }
}
