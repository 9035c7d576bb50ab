package dev.assay.adapters.http.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Keywords;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The fields of a JSON object that a caller sent. Every error names its field; a null counts as absent. */
public final class Fields {
    private final JsonNode object;

    private Fields(JsonNode object) {
        this.object = object;
    }

    public static Fields of(String what, JsonNode node) {
        if (!node.isObject()) {
            throw new InvalidInputException(what + " must be a JSON object");
        }
        return new Fields(node);
    }

    /** Refuses any other key, so that a misspelt one is never silently ignored. */
    public Fields only(String... keys) {
        List<String> known = List.of(keys);
        object.fieldNames().forEachRemaining(key -> {
            if (!known.contains(key)) {
                throw new InvalidInputException(Keywords.unknown("field", key, known));
            }
        });
        return this;
    }

    public boolean has(String key) {
        return object.hasNonNull(key);
    }

    public String text(String key) {
        return required(key, optionalText(key));
    }

    public @Nullable String optionalText(String key) {
        return has(key) ? typed(key, JsonNode::isTextual, "a string").textValue() : null;
    }

    /** Parses a string field, and puts the field's name before the parser's error. */
    public <T> @Nullable T optional(String key, Function<String, T> parser) {
        String text = optionalText(key);
        try {
            return text == null ? null : parser.apply(text);
        } catch (InvalidInputException e) {
            throw e.at(key);
        }
    }

    /** Reads a field that is an object, and puts the field's name before the reader's error. */
    public <T> @Nullable T optionalObject(String key, Function<JsonNode, T> reader) {
        if (!has(key)) {
            return null;
        }
        JsonNode value = typed(key, JsonNode::isObject, "a JSON object");
        try {
            return reader.apply(value);
        } catch (InvalidInputException e) {
            throw e.at(key);
        }
    }

    public <T> T parsed(String key, Function<String, T> parser) {
        return required(key, optional(key, parser));
    }

    public @Nullable Integer optionalInt(String key) {
        return has(key) ? typed(key, JsonNode::isInt, "a whole number").intValue() : null;
    }

    public @Nullable Boolean optionalFlag(String key) {
        return has(key) ? typed(key, JsonNode::isBoolean, "true or false").booleanValue() : null;
    }

    /** False when absent. */
    public boolean flag(String key) {
        return Objects.requireNonNullElse(optionalFlag(key), false);
    }

    public List<String> texts(String key) {
        return required(key, optionalTexts(key));
    }

    public @Nullable List<String> optionalTexts(String key) {
        Predicate<JsonNode> strings =
                node -> node.isArray() && node.valueStream().allMatch(JsonNode::isTextual);
        return has(key)
                ? typed(key, strings, "a list of strings")
                        .valueStream()
                        .map(JsonNode::textValue)
                        .toList()
                : null;
    }

    /** Parses a list of strings, which is empty when absent, and puts the field's name before the parser's error. */
    public <T> T list(String key, Function<List<String>, T> parser) {
        List<String> texts = Objects.requireNonNullElse(optionalTexts(key), List.of());
        try {
            return parser.apply(texts);
        } catch (InvalidInputException e) {
            throw e.at(key);
        }
    }

    private JsonNode typed(String key, Predicate<JsonNode> test, String type) {
        JsonNode value = object.path(key);
        if (!test.test(value)) {
            throw new InvalidInputException(key + " must be " + type);
        }
        return value;
    }

    private static <T> T required(String key, @Nullable T value) {
        if (value == null) {
            throw new InvalidInputException(key + " is required");
        }
        return value;
    }
}
