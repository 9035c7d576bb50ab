package dev.assay.server.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.server.cli.Console;
import dev.assay.server.cli.Table;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the server's answers as text or as JSON. Text names the fields that it shows by their JSON keys. */
@Command
public final class Output extends Console {
    /** The forms of output. */
    public enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the output (default: text).")
    private Format format = Format.TEXT;

    /** Prints the answer as JSON if that was asked for, and otherwise runs the code that prints it as text. */
    public void print(Object answer, Runnable asText) {
        if (format == Format.JSON) {
            out().println(new String(Json.write(answer), UTF_8));
        } else {
            asText.run();
        }
    }

    /** Prints a list as a table with those columns; {@code decision.outcome} reaches into an object. */
    public void list(List<JsonNode> items, String whenEmpty, String... columns) {
        print(items, () -> {
            if (items.isEmpty()) {
                err().println(whenEmpty);
                return;
            }
            Table table = new Table()
                    .row(Stream.of(columns)
                            .map(column -> label(column).toUpperCase(Locale.ROOT))
                            .toList());
            items.forEach(item -> table.row(
                    Stream.of(columns).map(column -> cell(item, column)).toList()));
            table.print(out());
        });
    }

    /** Prints one thing, a line for each of those fields that it has. */
    public void show(JsonNode item, String... fields) {
        print(item, () -> fields(item, fields));
    }

    /** The text form of {@link #show}. */
    public void fields(JsonNode item, String... fields) {
        Table table = new Table();
        for (String field : fields) {
            String value = cell(item, field);
            if (!value.equals("-")) {
                table.row(List.of(label(field) + ":", value));
            }
        }
        table.print(out());
    }

    private static String label(String field) {
        return field.substring(field.lastIndexOf('.') + 1).replace('_', ' ');
    }

    private static String cell(JsonNode item, String field) {
        String text = text(item.at("/" + field.replace('.', '/')));
        return text.isEmpty() ? "-" : text;
    }

    /** An object stands for its values but for its id, so a requester reads as "courier web". */
    private static String text(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(Output::text).collect(Collectors.joining(", "));
        }
        if (value.isObject()) {
            return value.propertyStream()
                    .filter(field -> !field.getKey().equals("id"))
                    .map(field -> text(field.getValue()))
                    .collect(Collectors.joining(" "));
        }
        return value.asText("");
    }
}
