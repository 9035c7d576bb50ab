package dev.assay.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Explanation;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.policy.Action;
import dev.assay.domain.rule.Mode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DecisionTextTest {
    private static final Violation TOO_LONG =
            new Violation("enforce_max_validity", "web", Mode.SOFT, "validity_days", "at most 90 are allowed");

    @Test
    void aDecisionListsItsPoliciesViolationsAndChanges() {
        Violation weak = new Violation("weak_key", null, Mode.HARD, "key", "too small");
        Decision decision =
                Decision.of(List.of("all", "web"), List.of(weak, TOO_LONG), Map.of("subject.country", "NO"));

        assertThat(DecisionText.of("a.csr", decision)).isEqualTo("""
                a.csr: denied
                  policies: all, web
                  error: weak_key (baseline, key): too small
                  warning: enforce_max_validity (policy web, validity_days): at most 90 are allowed
                  applied to subject.country: NO
                """);
    }

    @Test
    void usersTextCannotForgeALine() {
        Decision decision = Decision.of(List.of(), List.of(), Map.of());

        assertThat(DecisionText.of("a\nb.csr", decision).lines())
                .containsExactly("a\\u000ab.csr: allowed", "  no policy applies");
    }

    @Test
    void anExplanationListsPassedRulesToo() {
        List<Explanation.RuleResult> rules = List.of(
                new Explanation.RuleResult("disable_wildcard", Mode.HARD, Map.of(), List.of()),
                new Explanation.RuleResult(
                        "enforce_max_validity", Mode.SOFT, Map.of("max_days", List.of("90")), List.of(TOO_LONG)));
        Explanation.AppliedPolicy web = new Explanation.AppliedPolicy("web", List.of("dns:www.example.com"), rules);

        assertThat(DecisionText.of(new Explanation(Action.RENEW, List.of(web), Map.of()))
                        .lines())
                .containsExactly(
                        "  action: certificate.renew",
                        "  policy web applies through dns:www.example.com",
                        "    passed: disable_wildcard (hard)",
                        "    failed: enforce_max_validity (soft; max_days: 90)",
                        "      at most 90 are allowed");
    }
}
