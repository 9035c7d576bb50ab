package dev.assay.ports.in.workbench;

import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Issuers;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.decision.Rerun;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.order.Order;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyIndex;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.scope.Name;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.order.GateSettings;
import dev.assay.ports.in.policy.ActivePolicies;
import dev.assay.ports.in.policy.ActivePolicy;
import dev.assay.ports.in.policy.PolicySet;
import dev.assay.ports.out.store.Archive;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows what a draft would change, by deciding every stored order with it and without it. */
public final class ReplayOrders {

    private final Archive archive;
    private final ActivePolicies policies;
    private final GateSettings settings;
    private final Authorities authorities;

    public ReplayOrders(Archive archive, ActivePolicies policies, GateSettings settings, Authorities authorities) {
        this.archive = archive;
        this.policies = policies;
        this.settings = settings;
        this.authorities = authorities;
    }

    /** An order that today's policies would already treat otherwise than it was is no hit: the draft is not the cause. */
    public Replay replay(Requester caller, List<Policy> draft, Replay.Listener listener) {
        caller.require(Permission.OVERSEE);
        PolicySet today = policies.current();
        List<Policy> current = Overlay.of(List.of(), today).all();
        List<Policy> drafted = Overlay.of(draft, today).all();
        Rerun without = new Rerun(settings.engine(today.index()), current);
        Rerun with = new Rerun(settings.engine(PolicyIndex.of(drafted)), drafted);
        Predicate<Order> concerned = without.remembers() || with.remembers() ? order -> true : reachedBy(draft, today);
        Issuers issuers = authorities.current().issuers();
        Grouping grouping = new Grouping(listener, archive.countOrders());
        archive.orders(order -> {
            if (concerned.test(order)) {
                Rerun.Past past = PastOrders.of(order, issuers);
                grouping.add(change(order, without.decide(past), with.decide(past)));
            } else {
                grouping.add(null);
            }
        });
        return grouping.finish();
    }

    /** Whether the draft, or a policy that it replaces, applies to an order. */
    private static Predicate<Order> reachedBy(List<Policy> draft, PolicySet today) {
        PolicyIndex added = PolicyIndex.of(draft);
        PolicyIndex replaced = PolicyIndex.of(draft.stream()
                .flatMap(policy -> Stream.ofNullable(today.byName().get(policy.name())))
                .map(ActivePolicy::policy)
                .toList());
        return order -> {
            List<Name> names = order.ruling().names().stream().map(Name::of).toList();
            return !added.applyingTo(names).isEmpty()
                    || !replaced.applyingTo(names).isEmpty();
        };
    }

    private static Replay.@Nullable Hit change(Order order, Decision before, Decision after) {
        if (before.outcome() == after.outcome()) {
            return null;
        }
        // The stricter decision's worst violations are all missing from the other, or the outcomes would be the same.
        Decision stricter = after.outcome().compareTo(before.outcome()) > 0 ? after : before;
        List<Violation> causes = stricter.violations().stream()
                .filter(violation -> violation.mode() == Mode.HARD || stricter.outcome() == Outcome.WARNED)
                .toList();
        return new Replay.Hit(
                order.id().toString(),
                order.createdAt(),
                order.requestedBy(),
                order.ruling().names(),
                before.outcome(),
                after.outcome(),
                causes);
    }
}
