package dev.assay.ports.in.policy;

import dev.assay.domain.access.Party;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Sha256;
import dev.assay.ports.out.policy.PolicyFormat;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import dev.assay.ports.out.store.PolicyStore;
import dev.assay.ports.out.store.PolicyVersion;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Applies, shows and deletes policies. */
public final class ManagePolicies {
    private final PolicyStore store;
    private final PolicyFormat format;
    private final ActivePolicies active;
    private final Clock clock;

    /** What applying does to one policy. */
    public enum Effect {
        CREATED,
        UPDATED,
        UNCHANGED;

        @Override
        public String toString() {
            return Ascii.fold(name());
        }
    }

    /** The effect on the policy of that name. */
    public record Applied(String name, Effect effect) {}

    public ManagePolicies(PolicyStore store, PolicyFormat format, ActivePolicies active, Clock clock) {
        this.store = store;
        this.format = format;
        this.active = active;
        this.clock = clock;
    }

    /** Adds or replaces the policies by name, all or nothing. A dry run only says what would happen. */
    public List<Applied> apply(Requester caller, List<Policy> policies, boolean dryRun) {
        caller.require(Permission.MANAGE_POLICIES);
        PolicySet before = active.current();
        List<Applied> effects = new ArrayList<>();
        List<PolicyStore.Change> changes = new ArrayList<>();
        for (Policy policy : policies) {
            Effect effect = effectOf(policy, before);
            effects.add(new Applied(policy.name(), effect));
            if (effect != Effect.UNCHANGED) {
                changes.add(change(caller.party(), "policy." + effect, policy.name(), format.write(policy)));
            }
        }
        if (!dryRun && !changes.isEmpty() && !store.save(before.revision(), changes)) {
            return apply(caller, policies, false);
        }
        return effects;
    }

    /**
     * Saves one policy, unless someone else has changed it since the editor read it.
     *
     * @param seenVersion the version that the editor started from; 0 for a new policy
     * @throws RefusedException as a conflict, saying who changed it
     */
    public Applied save(Requester caller, Policy policy, int seenVersion) {
        caller.require(Permission.MANAGE_POLICIES);
        return save(caller, policy, before -> requireVersion(before, policy.name(), seenVersion), null);
    }

    /**
     * Saves an earlier version as the newest. That also brings back a deleted policy.
     *
     * @param version null for the one before the newest
     */
    public Applied rollback(Requester caller, String name, @Nullable Integer version) {
        caller.require(Permission.MANAGE_POLICIES);
        List<PolicyVersion> versions = store.history(Printable.of(name));
        if (versions.isEmpty()) {
            throw RefusedException.notFound("policy", name);
        }
        int newest = versions.get(0).version();
        int wanted = version == null ? newest - 1 : version;
        PolicyVersion target = versions.stream()
                .filter(candidate -> candidate.version() == wanted)
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Reason.NOT_FOUND,
                        version == null
                                ? "the policy %s has no earlier version; to do without it, delete it"
                                        .formatted(Printable.quoted(name))
                                : "the policy %s has no version %d; its newest is %d"
                                        .formatted(Printable.quoted(name), wanted, newest)));
        if (target.source() == null) {
            throw RefusedException.conflict("version %d deleted the policy %s; name another version, or delete it"
                    .formatted(wanted, Printable.quoted(name)));
        }
        return save(caller, active.asOf(name, target.revision()).policy(), before -> {}, "policy.rolled_back");
    }

    private Applied save(Requester caller, Policy policy, Consumer<PolicySet> precondition, @Nullable String action) {
        while (true) {
            PolicySet before = active.current();
            precondition.accept(before);
            Effect effect = effectOf(policy, before);
            PolicyStore.Change change = change(
                    caller.party(), action == null ? "policy." + effect : action, policy.name(), format.write(policy));
            if (effect == Effect.UNCHANGED || store.save(before.revision(), List.of(change))) {
                return new Applied(policy.name(), effect);
            }
        }
    }

    private static void requireVersion(PolicySet policies, String name, int seen) {
        ActivePolicy present = policies.byName().get(name);
        if (present == null && seen != 0) {
            throw RefusedException.conflict(
                    "the policy %s does not exist any more; save it as a new one".formatted(Printable.quoted(name)));
        }
        if (present != null && present.version().version() != seen) {
            PolicyVersion now = present.version();
            throw RefusedException.conflict("%s saved version %d of the policy %s at %s; nothing was overwritten"
                    .formatted(now.author(), now.version(), Printable.quoted(name), now.createdAt()));
        }
    }

    /** Installs the policies on a server that has never had any. */
    public void seed(List<Policy> policies) {
        if (active.current().revision() == 0) {
            store.save(
                    0,
                    policies.stream()
                            .map(policy -> change(Party.SERVER, "policy.created", policy.name(), format.write(policy)))
                            .toList());
        }
    }

    public void delete(Requester caller, String name) {
        caller.require(Permission.MANAGE_POLICIES);
        PolicySet before;
        do {
            before = active.current();
            find(before, name);
        } while (!store.save(before.revision(), List.of(change(caller.party(), "policy.deleted", name, null))));
    }

    public ActivePolicy show(Requester caller, String name) {
        caller.require(Permission.OVERSEE);
        return find(active.current(), name);
    }

    /** By name. */
    public Page<ActivePolicy> list(Requester caller, PageRequest page) {
        caller.require(Permission.OVERSEE);
        String after = Objects.requireNonNullElse(page.cursor(), "");
        List<ActivePolicy> rows = active.current().byName().tailMap(after).values().stream()
                .filter(policy -> !policy.policy().name().equals(after))
                .limit(page.limit() + 1L)
                .toList();
        return Page.cut(rows, page, policy -> policy.policy().name());
    }

    private static Effect effectOf(Policy policy, PolicySet before) {
        ActivePolicy present = before.byName().get(policy.name());
        if (present == null) {
            return Effect.CREATED;
        }
        return present.policy().equals(policy) ? Effect.UNCHANGED : Effect.UPDATED;
    }

    private static ActivePolicy find(PolicySet policies, String name) {
        ActivePolicy policy = policies.byName().get(name);
        if (policy == null) {
            throw RefusedException.notFound("policy", name);
        }
        return policy;
    }

    private PolicyStore.Change change(Party author, String action, String name, @Nullable String source) {
        String detail = source == null ? "" : "sha256 " + Sha256.hex(source);
        return new PolicyStore.Change(name, source, AuditEvent.of(clock.instant(), author, action, name, detail));
    }
}
