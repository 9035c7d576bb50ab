package dev.assay.domain.rule;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The values given for one rule, as text. A front end (a file, a form) supplies the four abstract methods; rules read
 * through the others, so that every front end accepts and refuses the same.
 */
public interface RuleValues {

    /** The keys that were given. */
    Collection<String> keys();

    /** The single value of the key; null when it was not given. */
    @Nullable
    String text(String key);

    /** The values of the key; empty when it was not given. */
    List<String> list(String key);

    /** An error that points at the key's place, or at the rule's when the key is null or was not given. */
    InvalidInputException invalid(@Nullable String key, String message);

    /** Values held in a map, as {@link Rule#values()} gives them. */
    static RuleValues of(Map<String, List<String>> values) {
        return new MappedValues(values);
    }

    /** The parsed value, trimmed, if it was given. A blank one is refused, since it is most likely a slip. */
    default <T> Optional<T> optional(String key, Function<String, T> parser) {
        return Optional.ofNullable(text(key)).map(text -> parse(key, text, parser));
    }

    default <T> T required(String key, Function<String, T> parser) {
        return optional(key, parser).orElseThrow(() -> invalid(key, "the value " + key + " is missing"));
    }

    default <T> Set<T> setOf(String key, Function<String, T> parser) {
        return list(key).stream().map(text -> parse(key, text, parser)).collect(Collectors.toSet());
    }

    default int positiveInt(String key, int maximum) {
        return required(key, text -> {
            long number = text.matches("[0-9]{1,10}") ? Long.parseLong(text) : 0;
            if (number < 1 || number > maximum) {
                throw new InvalidInputException(
                        "%s is not a whole number from 1 to %d".formatted(Printable.quoted(text), maximum));
            }
            return (int) number;
        });
    }

    private <T> T parse(String key, String text, Function<String, T> parser) {
        if (text.isBlank()) {
            throw invalid(key, "the value " + key + " is empty");
        }
        try {
            return parser.apply(text.strip());
        } catch (InvalidInputException e) {
            throw invalid(key, key + ": " + e.getMessage());
        }
    }
}
