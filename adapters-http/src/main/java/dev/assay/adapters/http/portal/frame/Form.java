package dev.assay.adapters.http.portal.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.identifier.NameCleaner;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Secret;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What was typed into a form, kept so that it can be shown again beside what is wrong with it. */
public final class Form {
    private static final int MOST_VALUES = 20_000;

    /** A space may follow a prefix, as in {@code ip: 10.0.0.1}. */
    private static final Pattern SEVERAL = Pattern.compile("[^:\\h]\\h");

    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private @Nullable String wrongField;
    private @Nullable String fault;

    /** Reads a query string, or a body in {@code application/x-www-form-urlencoded}. */
    public static Form decode(String encoded) {
        List<String> pairs = List.of(encoded.split("&", MOST_VALUES + 1));
        if (pairs.size() > MOST_VALUES) {
            throw new InvalidInputException("the form is past the limit of " + MOST_VALUES + " values");
        }
        Form form = new Form();
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                form.values
                        .computeIfAbsent(unescaped(pair.substring(0, equals)), key -> new ArrayList<>())
                        .add(unescaped(pair.substring(equals + 1)));
            }
        }
        return form;
    }

    /** Exactly as typed; empty when absent. */
    public String typed(String name) {
        List<String> given = values.getOrDefault(name, List.of());
        return given.isEmpty() ? "" : given.get(0);
    }

    /** Without the white space around it, or the byte-order mark that comes with a file's text. */
    public String text(String name) {
        return NameCleaner.trim(typed(name).replace("\ufeff", ""));
    }

    /** What a field shows again. A private key is never sent back, whichever field it was pasted into. */
    public String shown(String name) {
        return typed(name).contains("PRIVATE KEY-") ? "" : typed(name);
    }

    public Secret secret(String name) {
        return new Secret(typed(name));
    }

    /** The ticked boxes of that name. */
    public List<String> ticked(String name) {
        return values.getOrDefault(name, List.of()).stream()
                .filter(value -> !value.isEmpty())
                .toList();
    }

    public boolean flag(String name) {
        return !ticked(name).isEmpty();
    }

    /** Null when the field is blank. The parser's error is laid at the field. */
    public <T> @Nullable T optional(String name, Function<String, T> parser) {
        return text(name).isEmpty() ? null : about(name, () -> parser.apply(text(name)));
    }

    public <T> T required(String name, Function<String, T> parser) {
        T value = optional(name, parser);
        if (value == null) {
            throw new WrongFieldException(name, "this field needs a value");
        }
        return value;
    }

    public @Nullable Integer number(String name) {
        return optional(name, Form::wholeNumber);
    }

    /** Parses entries that are on lines of their own, or between commas. */
    public <T> T entries(String name, Function<List<String>, T> parser) {
        List<String> entries = text(name)
                .replace(',', '\n')
                .lines()
                .map(NameCleaner::trim)
                .filter(line -> !line.isEmpty())
                .toList();
        for (String entry : entries) {
            if (SEVERAL.matcher(entry).find()) {
                throw new WrongFieldException(
                        name, Printable.quoted(entry) + " holds a space; put each entry on a line of its own");
            }
        }
        return about(name, () -> parser.apply(entries));
    }

    /** Runs a step, and lays wrong input or a conflict at the field. */
    public <T> T about(String name, Supplier<T> step) {
        try {
            return naming(name, step);
        } catch (WrongFieldException e) {
            throw e;
        } catch (InvalidInputException e) {
            throw new WrongFieldException(name, String.valueOf(e.getMessage()));
        }
    }

    /** Runs a step that adds something, and lays a conflict at the field that names it. */
    public <T> T naming(String name, Supplier<T> step) {
        try {
            return step.get();
        } catch (RefusedException e) {
            throw e.reason() == RefusedException.Reason.CONFLICT
                    ? new WrongFieldException(name, String.valueOf(e.getMessage()))
                    : e;
        }
    }

    /** What a field shows unless it was sent. */
    public Form preset(String name, @Nullable Object value) {
        values.putIfAbsent(name, texts(value));
        return this;
    }

    /** A field's value from now on: a collection is a set of ticks, and a boolean is one. */
    public Form set(String name, @Nullable Object value) {
        values.put(name, texts(value));
        return this;
    }

    /** Notes why the form was not taken. A message that starts with a field's name is about that field. */
    public void reject(RuntimeException failure) {
        String message = String.valueOf(failure.getMessage());
        fault = Show.sentence(message);
        wrongField = failure instanceof WrongFieldException wrong
                ? wrong.field()
                : values.keySet().stream()
                        .filter(name -> message.startsWith(name + " ") || message.startsWith(name + ":"))
                        .findFirst()
                        .orElse(null);
    }

    /** Why the form was not taken; null when nothing is wrong. */
    public @Nullable String fault() {
        return fault;
    }

    public @Nullable String wrongField() {
        return wrongField;
    }

    public boolean isWrong(String name) {
        return name.equals(wrongField);
    }

    /** As a query string, with one value replaced or, when that is null, left out. */
    public String encodeWith(String name, @Nullable String value) {
        Map<String, String> kept = new LinkedHashMap<>();
        values.keySet().forEach(key -> kept.put(key, typed(key)));
        kept.put(name, Objects.requireNonNullElse(value, ""));
        return kept.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> Show.escaped(entry.getKey()) + "=" + Show.escaped(entry.getValue()))
                .collect(Collectors.joining("&"));
    }

    public static int wholeNumber(String text) {
        if (!text.matches("[0-9]{1,9}")) {
            throw new InvalidInputException(Printable.quoted(text) + " is not a whole number of up to nine digits");
        }
        return Integer.parseInt(text);
    }

    private static List<String> texts(@Nullable Object value) {
        if (value instanceof Collection<?> several) {
            return several.stream().map(String::valueOf).toList();
        }
        if (value instanceof Boolean tick) {
            return tick ? List.of("on") : List.of();
        }
        return value == null ? List.of() : List.of(value.toString());
    }

    static String unescaped(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            // The cause quotes the text, which may be a password.
            throw new InvalidInputException("the form holds a broken percent-escape");
        }
    }
}
