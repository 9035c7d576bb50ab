package dev.assay.domain.decision;

import dev.assay.domain.policy.Action;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.rule.EnforceRenewalWindow;
import dev.assay.domain.rule.RateLimitPerDomain;
import dev.assay.domain.rule.Rule;
import dev.assay.domain.text.Sha256;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides past orders again, oldest first, as if other policies had always been in force. Rate limits and renewals
 * count what those policies would have issued. It gives decisions only, never a request to sign. For one thread.
 */
public final class Rerun {

    /** The codes without a policy that still depend on the policies. */
    private static final Set<String> DECIDED_AGAIN = Set.of(
            BaselineCode.NO_POLICY.toString(),
            BaselineCode.UNKNOWN_CERTIFICATE_AUTHORITY.toString(),
            BaselineCode.EXPIRED_CERTIFICATE_AUTHORITY.toString(),
            BaselineCode.REVOKED_CERTIFICATE_AUTHORITY.toString(),
            BaselineCode.PATH_LENGTH_EXCEEDED.toString());

    /**
     * An order of the past.
     *
     * @param decision what it got then; the baseline's part of that still stands
     * @param broke whether it failed for a reason that was no decision, and so never got a certificate
     */
    public record Past(
            Csr csr,
            OrderOptions options,
            Circumstances circumstances,
            Decision decision,
            Action action,
            boolean broke) {}

    private final DecisionEngine engine;
    private final boolean countsRates;
    private final boolean tellsRenewals;
    private final Map<String, List<Instant>> issuedByKey = new HashMap<>();
    private final Map<String, Instant> liveUntil = new HashMap<>();

    /** The policies are those of the engine. */
    public Rerun(DecisionEngine engine, Collection<Policy> policies) {
        this.engine = engine;
        this.countsRates = holds(policies, RateLimitPerDomain.class);
        this.tellsRenewals = holds(policies, EnforceRenewalWindow.class)
                || policies.stream().anyMatch(policy -> policy.actions().size() < Action.values().length);
    }

    /** Whether a decision can depend on earlier ones, so that no order may be skipped. */
    public boolean remembers() {
        return countsRates || tellsRenewals;
    }

    public Decision decide(Past order) {
        Evaluation evaluation = evaluate(order);
        if (evaluation.decision().outcome() != Outcome.DENIED && !order.broke()) {
            remember(evaluation, order.circumstances().now());
        }
        return evaluation.decision();
    }

    /** How one order fares rule by rule, taken by itself: no limit is used up, and no window is shut. */
    public Explanation explain(Past order) {
        History history = order.action() == Action.RENEW
                ? History.renewing(order.circumstances().now())
                : History.NONE;
        return draft(order).decide(history).explanation();
    }

    private Evaluation evaluate(Past order) {
        Draft draft = draft(order);
        return draft.decide(remembers() ? answer(draft.historyQuery(), order) : History.NONE);
    }

    private Draft draft(Past order) {
        List<Violation> standing = new ArrayList<>(order.decision().violations());
        standing.removeIf(violation -> violation.policy() != null || DECIDED_AGAIN.contains(violation.code()));
        return engine.redraft(order.csr(), order.options(), order.circumstances(), standing);
    }

    /** An order that was no renewal then is none now: what it replaced may have been revoked. */
    private History answer(HistoryQuery query, Past order) {
        Map<String, Instant> live = new HashMap<>();
        if (tellsRenewals && order.action() == Action.RENEW) {
            for (String profile : query.profiles()) {
                Instant expiry = liveUntil.get(Sha256.hex(profile));
                if (expiry != null) {
                    live.put(profile, expiry);
                }
            }
        }
        Map<RateCounter, List<Instant>> issued = new HashMap<>();
        for (RateCounter counter : query.counters()) {
            issued.put(counter, newest(counter, order.circumstances().now()));
        }
        return new History(live, issued);
    }

    /** A view, since a copy for each order would take quadratic time under a high limit. */
    private List<Instant> newest(RateCounter counter, Instant now) {
        List<Instant> times = issuedByKey.getOrDefault(counter.key(), List.of());
        Instant start = now.minus(counter.periodDays(), ChronoUnit.DAYS);
        // The comparator never finds a match, so the search ends at the first time after the start.
        int first = -1 - Collections.binarySearch(times, start, (time, edge) -> time.isAfter(edge) ? 1 : -1);
        int end = times.size();
        return new AbstractList<>() {
            @Override
            public Instant get(int index) {
                return times.get(end - 1 - index);
            }

            @Override
            public int size() {
                return Math.min(end - first, counter.limit());
            }
        };
    }

    private void remember(Evaluation issued, Instant now) {
        if (countsRates) {
            for (String key : issued.rateKeys()) {
                issuedByKey.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(now);
            }
        }
        if (tellsRenewals) {
            liveUntil.merge(
                    Sha256.hex(issued.profile()),
                    issued.request().validity().notAfter(),
                    (a, b) -> a.isAfter(b) ? a : b);
        }
    }

    private static boolean holds(Collection<Policy> policies, Class<? extends Rule> type) {
        return policies.stream()
                .filter(Policy::enabled)
                .flatMap(policy -> policy.rules().stream())
                .anyMatch(held -> type.isInstance(held.rule()));
    }
}
