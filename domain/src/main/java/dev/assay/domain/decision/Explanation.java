package dev.assay.domain.decision;

import dev.assay.domain.policy.Action;
import dev.assay.domain.rule.Mode;
import java.util.List;
import java.util.Map;

/** How the policies came to a decision. The baseline's violations are in the {@link Decision} alone. */
public record Explanation(Action action, List<AppliedPolicy> policies, Map<String, String> applied) {

    /**
     * A policy that applied.
     *
     * @param through the names that brought it in, as in {@code dns:www.example.com}; empty only when its scope is
     *     {@code *} and the request has no SAN
     */
    public record AppliedPolicy(String name, List<String> through, List<RuleResult> rules) {}

    /** One rule, and what it found. It passed if there are no violations. */
    public record RuleResult(String type, Mode mode, Map<String, List<String>> values, List<Violation> violations) {}
}
