package dev.assay.adapters.yaml.text;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Keywords;
import dev.assay.domain.text.Printable;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML or JSON document, and the place where it is written.
 *
 * <p>A scalar is its text until the reader asks for more, so {@code NO} stays a country and {@code "90"} is a number.
 * A key that is missing or has no value gives an <em>absent</em> node: it reads as an empty list or mapping, and
 * asking it for a scalar is the error "is required". So {@code node.get("days").integer()} reads a required value and
 * {@code node.find("days").map(YamlNode::integer)} an optional one.
 */
public final class YamlNode {
    private final Place place;
    private final @Nullable String text;
    private final @Nullable List<YamlNode> items;
    private final @Nullable Map<String, YamlNode> entries;

    private YamlNode(
            Place place,
            @Nullable String text,
            @Nullable List<YamlNode> items,
            @Nullable Map<String, YamlNode> entries) {
        this.place = place;
        this.text = text;
        this.items = items;
        this.entries = entries;
    }

    static YamlNode absent(Place place) {
        return new YamlNode(place, null, null, null);
    }

    static YamlNode ofText(Place place, String text) {
        return new YamlNode(place, text, null, null);
    }

    static YamlNode ofItems(Place place, List<YamlNode> items) {
        return new YamlNode(place, null, Collections.unmodifiableList(items), null);
    }

    static YamlNode ofEntries(Place place, Map<String, YamlNode> entries) {
        return new YamlNode(place, null, null, Collections.unmodifiableMap(entries));
    }

    YamlNode at(Place other) {
        return new YamlNode(other, text, items, entries);
    }

    public String file() {
        return place.file();
    }

    /** The line, counted from 1, of the node's key or list item. */
    public int line() {
        return place.line();
    }

    /** The keys that lead here, as in {@code certificates[0].output.mode}. */
    public String path() {
        return place.path();
    }

    /** The key whose value this is; empty for a list item or a whole document. */
    public String key() {
        return place.key();
    }

    /** An error of the form {@code file:line: key: message}, for the caller to throw. */
    public InvalidInputException error(String message) {
        return place.error(message);
    }

    public boolean isAbsent() {
        return text == null && items == null && entries == null;
    }

    public boolean isScalar() {
        return text != null;
    }

    public boolean isList() {
        return items != null;
    }

    public boolean isMapping() {
        return entries != null;
    }

    /** The entries of a mapping in the order written, those without a value included. */
    public Map<String, YamlNode> entries() {
        if (entries == null && !isAbsent()) {
            throw error("expected keys with values (key: value), but found " + kind());
        }
        return entries == null ? Map.of() : entries;
    }

    /** The value of a key, which is absent when the key is missing. */
    public YamlNode get(String key) {
        YamlNode value = entries().get(key);
        return value == null ? absent(place.entry(key, line())) : value;
    }

    /** The value of a key that may be left out. */
    public Optional<YamlNode> find(String key) {
        return Optional.ofNullable(entries().get(key)).filter(value -> !value.isAbsent());
    }

    /** The value of a key that must be given. */
    public YamlNode required(String key) {
        return find(key).orElseThrow(() -> get(key).error("is required"));
    }

    /** Refuses any other key, and suggests the nearest spelling. */
    public YamlNode allowOnly(String... keys) {
        return allowOnly(List.of(keys));
    }

    /** Refuses any other key, and suggests the nearest spelling. */
    public YamlNode allowOnly(Collection<String> keys) {
        entries().forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw value.error(Keywords.unknown("key", Place.shown(key), keys));
            }
        });
        return this;
    }

    /** The items of a list. Any other value counts as a list of one. */
    public List<YamlNode> list() {
        if (items != null) {
            return items;
        }
        return isAbsent() ? List.of() : List.of(this);
    }

    /** The text of each item of {@link #list()}. */
    public List<String> texts() {
        return list().stream().map(YamlNode::text).toList();
    }

    /** Each item of {@link #list()}, through {@link #parse}. */
    public <T> List<T> each(Function<String, T> parser) {
        return list().stream().map(item -> item.parse(parser)).toList();
    }

    /** The scalar as it was written. */
    public String text() {
        if (text == null) {
            throw error(isAbsent() ? "is required" : "expected a single value, but found " + kind());
        }
        return text;
    }

    /** The scalar without the space around it, which must leave something. */
    public String word() {
        if (text().isBlank()) {
            throw error("is empty");
        }
        return text().strip();
    }

    /** The scalar as an absolute path. A relative one starts at the directory of the file that holds it. */
    public Path filePath() {
        String written = word();
        try {
            return written.startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), written.substring(2))
                    : Path.of(file()).toAbsolutePath().resolveSibling(written);
        } catch (InvalidPathException e) {
            throw error(Printable.quoted(written) + " is not a valid path: " + e.getReason());
        }
    }

    /** {@link #filePath()} for a file that must be there. */
    public Path existingFile() {
        Path file = filePath();
        if (!Files.exists(file)) {
            throw error(Printable.of(file.normalize().toString()) + ": no such file");
        }
        return file;
    }

    /** A whole number in decimal. */
    public int integer() {
        return integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** A whole number in decimal, from {@code min} to {@code max}. */
    public int integer(int min, int max) {
        String digits = text().strip();
        if (!digits.matches("[-+]?[0-9]{1,100}")) {
            throw error("expected a whole number, but found " + Printable.quoted(digits));
        }
        BigInteger value = new BigInteger(digits);
        if (value.compareTo(BigInteger.valueOf(min)) < 0) {
            throw error("must be at least " + min + ", but is " + digits);
        }
        if (value.compareTo(BigInteger.valueOf(max)) > 0) {
            throw error("must be at most " + max + ", but is " + digits);
        }
        return value.intValue();
    }

    /** True or false, also written yes, no, on or off. */
    public boolean bool() {
        return switch (Ascii.fold(text().strip())) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw error("expected true or false, but found " + Printable.quoted(text()));
        };
    }

    /** A constant by its wire name; see {@link Keywords#parse}. */
    public <E extends Enum<E>> E keyword(Class<E> type, String what) {
        return parse(word -> Keywords.parse(type, what, word));
    }

    /** Parses the text, and puts this place in front of the parser's {@link InvalidInputException}. */
    public <T> T parse(Function<String, T> parser) {
        String written = text();
        return within(() -> parser.apply(written));
    }

    /** Runs a step whose errors know no place, and puts this one in front of them. */
    public <T> T within(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw e.at(place.toString());
        }
    }

    /** A copy in which each scalar has the text that the function gives for it. */
    public YamlNode mapScalars(Function<YamlNode, String> replacement) {
        if (items != null) {
            return ofItems(
                    place,
                    items.stream().map(item -> item.mapScalars(replacement)).toList());
        }
        if (entries != null) {
            Map<String, YamlNode> replaced = new LinkedHashMap<>();
            entries.forEach((key, value) -> replaced.put(key, value.mapScalars(replacement)));
            return ofEntries(place, replaced);
        }
        return text == null ? this : ofText(place, replacement.apply(this));
    }

    private String kind() {
        return isList() ? "a list" : isMapping() ? "keys with values" : "a single value";
    }

    /** The place, as {@code file:line: key}; never the value, which may be a secret. */
    @Override
    public String toString() {
        return place.toString();
    }
}
