package dev.assay.server.cli;

import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Explanation;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.text.Printable;

/** Decisions and explanations for people to read. Each item is one line, whatever a requester put in it. */
public final class DecisionText {
    private DecisionText() {}

    /**
     * The outcome, then indented lines for the policies, each violation and each change. Ends with a line feed.
     *
     * @param subject what was decided on, such as a file or an order
     */
    public static String of(String subject, Decision decision) {
        StringBuilder text = new StringBuilder();
        line(text, 0, subject + ": " + decision.outcome());
        line(
                text,
                1,
                decision.policies().isEmpty()
                        ? "no policy applies"
                        : "policies: " + String.join(", ", decision.policies()));
        decision.violations().forEach(violation -> line(text, 1, of(violation)));
        decision.applied().forEach((field, value) -> line(text, 1, "applied to " + field + ": " + value));
        return text.toString();
    }

    /** One line, with no line feed, as in {@code error: disable_wildcard (policy web, sans): ...}. */
    public static String of(Violation violation) {
        return Printable.of("%s: %s (%s, %s): %s"
                .formatted(
                        violation.mode() == Mode.HARD ? "error" : "warning",
                        violation.code(),
                        violation.policy() == null ? "baseline" : "policy " + violation.policy(),
                        violation.field(),
                        violation.message()));
    }

    /** Why each policy applied and how each of its rules fared, indented to follow a decision. */
    public static String of(Explanation explanation) {
        StringBuilder text = new StringBuilder();
        line(text, 1, "action: " + explanation.action());
        for (Explanation.AppliedPolicy policy : explanation.policies()) {
            String reason =
                    policy.through().isEmpty() ? "to every request" : "through " + String.join(", ", policy.through());
            line(text, 1, "policy " + policy.name() + " applies " + reason);
            for (Explanation.RuleResult rule : policy.rules()) {
                String result = rule.violations().isEmpty() ? "passed" : "failed";
                line(text, 2, "%s: %s (%s)".formatted(result, rule.type(), settings(rule)));
                rule.violations().forEach(violation -> line(text, 3, violation.message()));
            }
        }
        return text.toString();
    }

    private static String settings(Explanation.RuleResult rule) {
        StringBuilder settings = new StringBuilder(rule.mode().toString());
        rule.values().forEach((key, values) -> {
            if (!values.isEmpty()) {
                settings.append("; " + key + ": " + String.join(", ", values));
            }
        });
        return settings.toString();
    }

    private static void line(StringBuilder text, int depth, String line) {
        text.append("  ".repeat(depth)).append(Printable.of(line)).append('\n');
    }
}
