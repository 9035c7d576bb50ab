package dev.assay.domain.acme;

import dev.assay.domain.identifier.Identifier;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Why something was refused or failed, in words for the client.
 *
 * @param identifier what a subproblem is about
 */
public record Problem(
        ProblemType type, String detail, @Nullable Identifier identifier, List<Problem> subproblems) {

    public Problem {
        subproblems = List.copyOf(subproblems);
    }

    public static Problem of(ProblemType type, String detail) {
        return new Problem(type, detail, null, List.of());
    }

    /**
     * One problem for several. Many clients show only the detail, so it repeats each of theirs.
     *
     * @param whenMixed its type, unless they all have the same
     */
    public static Problem of(String summary, List<Problem> parts, ProblemType whenMixed) {
        ProblemType first = parts.get(0).type();
        return new Problem(
                parts.stream().allMatch(part -> part.type() == first) ? first : whenMixed,
                parts.stream().map(Problem::detail).collect(Collectors.joining("; ", summary + ": ", "")),
                null,
                parts);
    }

    public Problem about(Identifier subject) {
        return new Problem(type, detail, subject, subproblems);
    }
}
