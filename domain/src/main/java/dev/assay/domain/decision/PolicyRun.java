package dev.assay.domain.decision;

import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyRule;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.Issuer;
import dev.assay.domain.rule.Field;
import dev.assay.domain.rule.Findings;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.rule.Rule;
import dev.assay.domain.rule.RuleContext;
import dev.assay.domain.scope.Name;
import dev.assay.domain.scope.Scope;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Runs the rules of one policy on one request. */
final class PolicyRun implements RuleContext {

    private final Policy policy;
    private final CertificateRequest request;
    private final Facts facts;

    private record Finding(Field field, String message) {}

    PolicyRun(Policy policy, CertificateRequest request, Facts facts) {
        this.policy = policy;
        this.request = request;
        this.facts = facts;
    }

    /** Adds the violations of every rule. */
    void check(List<Violation> violations) {
        check(policy.rules(), violations);
    }

    /** A rule that fails denies, even a soft one: nobody knows what it would have found. */
    private void check(List<PolicyRule> rules, List<Violation> violations) {
        List<Finding> found = new ArrayList<>(0);
        Findings findings = (field, message) -> found.add(new Finding(field, message));
        for (PolicyRule held : rules) {
            Violation failure = null;
            try {
                held.rule().check(request, this, findings);
            } catch (RuntimeException | StackOverflowError e) {
                failure = failureOf(held.rule(), e);
            }
            if (!found.isEmpty()) {
                found.forEach(finding -> violations.add(violationOf(held, finding)));
                found.clear();
            }
            if (failure != null) {
                violations.add(failure);
            }
        }
    }

    private Violation violationOf(PolicyRule held, Finding finding) {
        return new Violation(
                held.rule().type().name(),
                policy.name(),
                held.mode(),
                finding.field().toString(),
                finding.message());
    }

    private Violation failureOf(Rule rule, Throwable cause) {
        return new Violation(
                BaselineCode.INTERNAL_ERROR.toString(),
                policy.name(),
                Mode.HARD,
                Field.CSR.toString(),
                "the rule %s failed with %s; tell the administrator"
                        .formatted(rule.type().name(), cause.getClass().getSimpleName()));
    }

    Explanation.AppliedPolicy explain() {
        List<Explanation.RuleResult> results = new ArrayList<>();
        for (PolicyRule held : policy.rules()) {
            List<Violation> violations = new ArrayList<>();
            check(List.of(held), violations);
            results.add(new Explanation.RuleResult(
                    held.rule().type().name(),
                    held.mode(),
                    new TreeMap<>(held.rule().values()),
                    List.copyOf(violations)));
        }
        return new Explanation.AppliedPolicy(
                policy.name(),
                names().stream()
                        .filter(policy::appliesThrough)
                        .map(Name::toString)
                        .toList(),
                List.copyOf(results));
    }

    @Override
    public Scope scope() {
        return policy.domains();
    }

    @Override
    public List<Name> names() {
        return facts.content().names();
    }

    @Override
    public @Nullable String freeTextCommonName() {
        return facts.content().freeText();
    }

    @Override
    public boolean sentWithSan() {
        return !facts.content().csr().sans().isEmpty();
    }

    @Override
    public boolean isSignedBy(String idOrName) {
        Issuer found = facts.circumstances().issuers().find(idOrName);
        return request.issuer().id().equals(found == null ? idOrName : found.id());
    }

    @Override
    public Instant now() {
        return facts.circumstances().now();
    }

    @Override
    public @Nullable Instant renewedExpiry() {
        return facts.renewedExpiry();
    }

    @Override
    public List<Instant> issued(String key, int periodDays, int limit) {
        return facts.history().issued().getOrDefault(new RateCounter(key, periodDays, limit), List.of());
    }

    @Override
    public IdentifierAuthority authority() {
        return facts.authority();
    }
}
