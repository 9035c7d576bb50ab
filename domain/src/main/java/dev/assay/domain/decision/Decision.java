package dev.assay.domain.decision;

import dev.assay.domain.rule.Mode;
import java.util.List;
import java.util.Map;

/**
 * The answer to a request, with its reasons.
 *
 * @param policies the names of those that applied, in order
 * @param applied by field, what was filled in, changed or dropped
 */
public record Decision(
        Outcome outcome, List<String> policies, List<Violation> violations, Map<String, String> applied) {

    public Decision {
        policies = List.copyOf(policies);
        violations = List.copyOf(violations);
        applied = Applied.copyOf(applied);
    }

    /** The decision that the violations amount to. */
    public static Decision of(List<String> policies, List<Violation> violations, Map<String, String> applied) {
        Outcome outcome = violations.isEmpty() ? Outcome.ALLOWED : Outcome.WARNED;
        for (Violation violation : violations) {
            if (violation.mode() == Mode.HARD) {
                outcome = Outcome.DENIED;
            }
        }
        return new Decision(outcome, policies, violations, applied);
    }

    /** The codes of the hard violations, each once. */
    public List<String> denyingCodes() {
        return violations.stream()
                .filter(violation -> violation.mode() == Mode.HARD)
                .map(Violation::code)
                .distinct()
                .toList();
    }
}
