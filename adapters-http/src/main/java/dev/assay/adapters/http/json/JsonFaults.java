package dev.assay.adapters.http.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import java.util.Map;

/** Says what is wrong with some JSON. The parser's own message cannot be shown, since it quotes the text. */
final class JsonFaults {
    /** By a part of the parser's message; the first that matches counts. */
    private static final List<Map.Entry<String, String>> ADVICE = List.of(
            Map.entry("Invalid UTF-8", "it must be UTF-8"),
            Map.entry("Illegal unquoted character", "write a line break in a string as \\n, and a tab as \\t"),
            Map.entry("character escape", "write a backslash in a string as \\\\"),
            Map.entry("end-of-input", "it ends too soon"),
            Map.entry(
                    "('-' (code 45)) in numeric value",
                    "PEM goes in a string of a JSON object, not alone or as a form"),
            Map.entry("comment", "JSON has no comments"),
            Map.entry("('`' (code 96))", "remove the backticks of the Markdown fence"),
            Map.entry("Non-standard token", "JSON has no NaN or Infinity"),
            Map.entry("double-quote to start", "a key in double quotes must come here; no comma follows the last one"));

    private JsonFaults() {}

    /** A clause to append, or nothing. */
    static String advice(JsonProcessingException fault) {
        return ADVICE.stream()
                .filter(advice -> fault.getOriginalMessage().contains(advice.getKey()))
                .map(advice -> ": " + advice.getValue())
                .findFirst()
                .orElse("");
    }
}
