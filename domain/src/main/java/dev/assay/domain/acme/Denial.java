package dev.assay.domain.acme;

import dev.assay.domain.decision.BaselineCode;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.rule.Field;
import dev.assay.domain.rule.Mode;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells an ACME client why the policy gate denied its order: every violation, each as a subproblem. */
public final class Denial {
    private static final String RATE_LIMIT = "rate_limit_per_domain";
    private static final Set<String> NAME_FIELDS = Set.of(Field.SANS.toString(), Field.COMMON_NAME.toString());
    private static final Set<String> FAULTS_OF_THE_CSR =
            Set.of(Field.CSR.toString(), Field.KEY.toString(), Field.DIGEST.toString());

    private Denial() {}

    /** The hard violations alone give the type; the soft ones are named too. */
    public static Problem problemOf(Decision decision) {
        Problem all =
                Problem.of("the order was denied", problems(decision.violations().stream()), ProblemType.COMPOUND);
        Problem hard = Problem.of("", problems(hard(decision)), ProblemType.COMPOUND);
        return new Problem(hard.type(), all.detail(), null, all.subproblems());
    }

    /** Whether only the CSR was at fault, so that the order stays ready for a better one (RFC 8555, section 7.4). */
    public static boolean isOfTheCsr(Decision decision) {
        return hard(decision).allMatch(violation -> typeOf(violation) == ProblemType.BAD_CSR);
    }

    /** When the last of the rate limits that denied the order lifts; null if none did. */
    public static @Nullable Instant retryAt(Decision decision) {
        return hard(decision)
                .filter(violation -> violation.code().equals(RATE_LIMIT))
                .flatMap(violation -> timeAtEnd(violation.message()).stream())
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** One violation in a line, with its code, its policy and, if it only warns, its mode. */
    public static String describe(Violation violation) {
        return "%s%s%s: %s"
                .formatted(
                        violation.code(),
                        violation.policy() == null ? "" : " of policy " + violation.policy(),
                        violation.mode() == Mode.HARD ? "" : " (warning)",
                        violation.message());
    }

    private static Stream<Violation> hard(Decision decision) {
        return decision.violations().stream().filter(violation -> violation.mode() == Mode.HARD);
    }

    private static List<Problem> problems(Stream<Violation> violations) {
        return violations
                .map(violation -> Problem.of(typeOf(violation), describe(violation)))
                .toList();
    }

    private static ProblemType typeOf(Violation violation) {
        if (violation.code().equals(RATE_LIMIT)) {
            return ProblemType.RATE_LIMITED;
        }
        if (violation.code().equals(BaselineCode.INTERNAL_ERROR.toString())) {
            return ProblemType.SERVER_INTERNAL;
        }
        if (NAME_FIELDS.contains(violation.field())) {
            return ProblemType.REJECTED_IDENTIFIER;
        }
        return FAULTS_OF_THE_CSR.contains(violation.field()) ? ProblemType.BAD_CSR : ProblemType.UNAUTHORIZED;
    }

    private static Optional<Instant> timeAtEnd(String message) {
        try {
            return Optional.of(Instant.parse(message.substring(message.lastIndexOf(' ') + 1)));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
