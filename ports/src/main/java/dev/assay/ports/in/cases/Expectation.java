package dev.assay.ports.in.cases;

import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.text.Printable;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The answer that a case should get. What it does not mention may be anything.
 *
 * @param aspects for each, exactly the words that it has, in any order
 * @param messages texts of which each is part of some violation's message
 */
public record Expectation(Map<Aspect, Set<String>> aspects, List<String> messages) {

    public Expectation {
        aspects = Collections.unmodifiableMap(new TreeMap<>(aspects));
        messages = List.copyOf(messages);
    }

    /** One line for each way in which the answer is not the expected one. */
    public List<String> differences(Evaluation evaluation) {
        return differences(evaluation.decision(), aspect -> true, aspect -> aspect.of(evaluation));
    }

    /** The same, as far as a decision alone can tell. */
    public List<String> differences(Decision decision) {
        return differences(decision, Aspect::isOfDecision, aspect -> aspect.of(decision));
    }

    private List<String> differences(
            Decision decision, Predicate<Aspect> known, Function<Aspect, Collection<?>> answer) {
        List<String> differences = new ArrayList<>();
        aspects.forEach((aspect, expected) -> {
            Set<String> found = known.test(aspect) ? words(answer.apply(aspect)) : expected;
            if (!found.equals(expected)) {
                differences.add(difference(aspect, shown(expected), shown(found)));
            }
        });
        for (String text : messages) {
            if (decision.violations().stream()
                    .noneMatch(violation -> violation.message().contains(text))) {
                differences.add("messages: none holds " + Printable.quoted(text));
            }
        }
        return differences;
    }

    /** An accent may be a character of its own, which changes a certificate and does not show. */
    private static String difference(Aspect aspect, String expected, String found) {
        boolean alike = Normalizer.normalize(expected, Normalizer.Form.NFC)
                .equals(Normalizer.normalize(found, Normalizer.Form.NFC));
        return "%s: expected %s, but got %s%s"
                .formatted(
                        aspect,
                        expected,
                        found,
                        alike && !expected.equals(found) ? " (one has its accents as separate characters)" : "");
    }

    private static Set<String> words(Collection<?> values) {
        return values.stream().map(String::valueOf).collect(Collectors.toSet());
    }

    private static String shown(Set<String> words) {
        return words.isEmpty() ? "none" : Printable.of(String.join(", ", new TreeSet<>(words)));
    }
}
