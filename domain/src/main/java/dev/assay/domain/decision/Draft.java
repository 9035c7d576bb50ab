package dev.assay.domain.decision;

import dev.assay.domain.policy.Action;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyRule;
import dev.assay.domain.rule.Field;
import dev.assay.domain.rule.RateLimitPerDomain;
import dev.assay.domain.scope.Name;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A request that waits only for its history. It may be decided more than once, by one thread at a time. */
public final class Draft {

    private final Facts facts;
    private final List<Violation> baseline;
    private final Candidate generation;
    private final Candidate renewal;
    private final boolean requirePolicy;

    Draft(Facts facts, List<Violation> baseline, Candidate generation, Candidate renewal, boolean requirePolicy) {
        this.facts = facts;
        this.baseline = baseline;
        this.generation = generation;
        this.renewal = renewal;
        this.requirePolicy = requirePolicy;
    }

    /** What to look up, whichever action the request turns out to be. */
    public HistoryQuery historyQuery() {
        Set<String> profiles = new HashSet<>();
        Set<RateCounter> counters = new HashSet<>();
        for (Candidate candidate : candidates()) {
            profiles.add(candidate.profile());
            for (Policy policy : candidate.policies()) {
                for (PolicyRule held : policy.rules()) {
                    if (held.rule() instanceof RateLimitPerDomain limit) {
                        for (String key : limit.keys(new PolicyRun(policy, candidate.request(), facts))) {
                            counters.add(new RateCounter(key, limit.periodDays(), limit.maxCertificates()));
                        }
                    }
                }
            }
        }
        return new HistoryQuery(profiles, counters);
    }

    /** Settles the action, and runs every rule of every policy that applies to it. */
    public Evaluation decide(History history) {
        Facts known =
                new Facts(facts.content(), facts.circumstances(), facts.authority(), history, renewedExpiry(history));
        Candidate candidate = known.action() == Action.RENEW ? renewal : generation;
        List<Violation> violations = new ArrayList<>(baseline);
        violations.addAll(candidate.violations());
        if (requirePolicy) {
            checkCoverage(candidate.policies(), violations);
        }
        List<String> policies = new ArrayList<>(candidate.policies().size());
        for (Policy policy : candidate.policies()) {
            policies.add(policy.name());
            new PolicyRun(policy, candidate.request(), known).check(violations);
        }
        return new Evaluation(Decision.of(policies, violations, candidate.applied()), candidate, known);
    }

    private List<Candidate> candidates() {
        return generation.equals(renewal) ? List.of(generation) : List.of(generation, renewal);
    }

    private @Nullable Instant renewedExpiry(History history) {
        if (history.renews() != null || history.liveUntil().isEmpty()) {
            return history.renews();
        }
        Instant newest = null;
        for (Candidate candidate : candidates()) {
            Instant expiry = history.liveUntil().get(candidate.profile());
            if (expiry != null
                    && !expiry.isBefore(newest == null ? facts.circumstances().now() : newest)) {
                newest = expiry;
            }
        }
        return newest;
    }

    private void checkCoverage(List<Policy> policies, List<Violation> violations) {
        List<Name> names = facts.content().names();
        for (Name name : names) {
            if (policies.stream().noneMatch(policy -> policy.domains().contains(name))) {
                violations.add(noPolicy(Field.SANS, name.quoted()));
            }
        }
        if (names.isEmpty() && policies.isEmpty()) {
            violations.add(noPolicy(Field.COMMON_NAME, "a request without SANs"));
        }
    }

    private static Violation noPolicy(Field field, String what) {
        return BaselineCode.NO_POLICY.at(field, "no policy covers " + what + ", and the setting require_policy is on");
    }
}
