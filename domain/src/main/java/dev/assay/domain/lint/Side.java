package dev.assay.domain.lint;

import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyRule;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.rule.Rule;
import dev.assay.domain.text.Printable;
import java.util.List;

/** A rule in the policy that holds it: one side of a contradiction. */
record Side(Policy policy, PolicyRule held) {

    static List<Side> allOf(Policy policy) {
        return policy.rules().stream().map(held -> new Side(policy, held)).toList();
    }

    Rule rule() {
        return held.rule();
    }

    Finding.Severity severity() {
        return held.mode() == Mode.HARD ? Finding.Severity.ERROR : Finding.Severity.WARNING;
    }

    @Override
    public String toString() {
        return "%s (%s) of policy %s".formatted(rule().type(), held.mode(), Printable.quoted(policy.name()));
    }
}
