package dev.assay.domain.rule;

import java.util.List;

/**
 * Describes one value of a rule, closely enough to build a form field or a line of the manual from it.
 *
 * @param choices the valid words, for the two kinds that have them
 */
public record ValueSpec(String key, Kind kind, boolean required, List<String> choices, String help) {

    /** What a value looks like. */
    public enum Kind {
        TEXT,
        /** A whole number, 1 or more. */
        NUMBER,
        /** One of the choices. */
        CHOICE,
        /** A list of the choices. */
        CHOICES
    }

    public ValueSpec {
        choices = List.copyOf(choices);
    }

    static ValueSpec text(String key, String help) {
        return new ValueSpec(key, Kind.TEXT, true, List.of(), help);
    }

    static ValueSpec number(String key, String help) {
        return new ValueSpec(key, Kind.NUMBER, true, List.of(), help);
    }

    static ValueSpec choice(String key, String help, List<?> choices) {
        return new ValueSpec(key, Kind.CHOICE, true, words(choices), help);
    }

    static ValueSpec choices(String key, String help, List<?> choices) {
        return new ValueSpec(key, Kind.CHOICES, false, words(choices), help);
    }

    ValueSpec optional() {
        return new ValueSpec(key, kind, false, choices, help);
    }

    private static List<String> words(List<?> choices) {
        return choices.stream().map(String::valueOf).toList();
    }
}
