package dev.assay.ports.in.workbench;

import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.decision.Issuers;
import dev.assay.domain.lint.Finding;
import dev.assay.domain.lint.PolicyLint;
import dev.assay.domain.policy.Policy;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.policy.ActivePolicies;
import java.util.List;

/** Lints policies against the server's other policies and its CAs. */
public final class LintPolicies {

    private final ActivePolicies policies;
    private final Authorities authorities;

    public LintPolicies(ActivePolicies policies, Authorities authorities) {
        this.policies = policies;
        this.authorities = authorities;
    }

    /** What would be wrong with the draft once applied. With an empty draft, what is wrong with today's policies. */
    public List<Finding> lint(Requester caller, List<Policy> draft) {
        caller.require(Permission.OVERSEE);
        Overlay overlay = Overlay.of(draft, policies.current());
        Issuers issuers = authorities.current().issuers();
        return draft.isEmpty()
                ? PolicyLint.of(overlay.kept(), List.of(), issuers)
                : PolicyLint.of(draft, overlay.kept(), issuers);
    }
}
