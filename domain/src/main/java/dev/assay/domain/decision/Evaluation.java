package dev.assay.domain.decision;

import dev.assay.domain.policy.Action;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.San;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A decision, and the very request that it was made on. */
public final class Evaluation {

    private final Decision decision;
    private final Candidate candidate;
    private final Facts facts;

    Evaluation(Decision decision, Candidate candidate, Facts facts) {
        this.decision = decision;
        this.candidate = candidate;
        this.facts = facts;
    }

    public Decision decision() {
        return decision;
    }

    /** This evaluation with one more violation, which only the server could know of. */
    public Evaluation with(Violation violation) {
        List<Violation> violations = new ArrayList<>(decision.violations());
        violations.add(0, violation);
        return new Evaluation(Decision.of(decision.policies(), violations, decision.applied()), candidate, facts);
    }

    /** What the rules saw. Sign this and nothing else, and only when the decision is not a denial. */
    public CertificateRequest request() {
        return candidate.request();
    }

    public Action action() {
        return facts.action();
    }

    /**
     * The requester, names, subject, usages, CA and kind of key as one canonical string. Store it with the certificate: a
     * later request with the same profile is its renewal.
     */
    public String profile() {
        return candidate.profile();
    }

    /** Every key under which the certificate counts for rate limits, whether or not a rule asks today. */
    public Set<String> rateKeys() {
        Set<String> keys = new HashSet<>();
        for (San san : request().sans()) {
            keys.addAll(RateCounter.keysOf(san, facts.authority()));
        }
        return keys;
    }

    /** Built on each call, so that a decision that nobody asks about costs nothing more. */
    public Explanation explanation() {
        return new Explanation(
                action(),
                candidate.policies().stream()
                        .map(policy -> new PolicyRun(policy, request(), facts).explain())
                        .toList(),
                decision.applied());
    }
}
