package dev.assay.ports.in.policy;

import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.policy.TextDiff;
import dev.assay.ports.out.store.PolicyStore;
import dev.assay.ports.out.store.PolicyVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The versions of a policy, and what each one changed. */
public final class PolicyHistory {

    private final PolicyStore store;
    private final TextDiff diff;

    /** A version, with its unified diff from the one before; see {@link TextDiff}. */
    public record Entry(PolicyVersion version, List<String> diff) {}

    public PolicyHistory(PolicyStore store, TextDiff diff) {
        this.store = store;
        this.diff = diff;
    }

    /** Newest first. A deleted policy keeps its history. */
    public List<Entry> of(Requester caller, String name) {
        caller.require(Permission.OVERSEE);
        List<PolicyVersion> versions = store.history(Printable.of(name));
        if (versions.isEmpty()) {
            throw RefusedException.notFound("policy", name);
        }
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < versions.size(); i++) {
            String before = i + 1 < versions.size() ? sourceOf(versions.get(i + 1)) : "";
            entries.add(new Entry(versions.get(i), diff.between(before, sourceOf(versions.get(i)))));
        }
        return entries;
    }

    /** The diff from the newest version of that name, if there is one, to a draft's source. */
    public List<String> against(Requester caller, String name, String draft) {
        caller.require(Permission.OVERSEE);
        return diff.between(
                store.history(name).stream()
                        .findFirst()
                        .map(PolicyHistory::sourceOf)
                        .orElse(""),
                draft);
    }

    private static String sourceOf(PolicyVersion version) {
        return Objects.requireNonNullElse(version.source(), "");
    }
}
