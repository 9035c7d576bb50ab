package dev.assay.server.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.domain.text.Printable;
import dev.assay.server.cli.Table;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Output;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints a replay as it arrives: hits and groups to standard output, progress and totals to standard error. */
final class ReplayPrinter {

    private static final Duration PROGRESS_EVERY = Duration.ofSeconds(1);

    private final Output output;
    private final boolean onlyGroups;
    private final String things;
    private Instant nextProgress = Instant.MIN;
    private @Nullable JsonNode summary;

    /** {@code things} is what is examined, in the plural. */
    ReplayPrinter(Output output, boolean onlyGroups, String things) {
        this.output = output;
        this.onlyGroups = onlyGroups;
        this.things = things;
    }

    /** Returns the summary. */
    JsonNode run(ApiClient api, String route, byte[] draft) {
        api.stream(ApiClient.path("policies", route), draft, this::print);
        if (summary == null) {
            throw new IllegalStateException(
                    "the server's answer broke off, so the list is not whole; its log has the cause");
        }
        output.out().flush();
        return summary;
    }

    private void print(JsonNode line) {
        switch (line.path("type").asText()) {
            case "progress" -> progress(line);
            case "summary" -> {
                summary = line;
                output.print(line, () -> groups(line));
            }
            case "order", "certificate" -> {
                if (!onlyGroups) {
                    output.print(line, () -> hit(line));
                }
            }
            default -> {}
        }
    }

    private void progress(JsonNode line) {
        Instant now = Instant.now();
        if (now.isAfter(nextProgress)) {
            nextProgress = now.plus(PROGRESS_EVERY);
            output.out().flush();
            String total =
                    line.hasNonNull("total") ? " of " + line.path("total").asLong() : "";
            output.err().println(line.path("examined").asLong() + total + " " + things + "...");
        }
    }

    private void hit(JsonNode hit) {
        String names = hit.path("names").valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
        String rules = hit.path("violations")
                .valueStream()
                .map(ReplayPrinter::rule)
                .distinct()
                .collect(Collectors.joining(", "));
        output.out()
                .println(Printable.of(
                        String.join("  ", hit.path("id").asText(), requester(hit), names, outcome(hit), rules)));
    }

    private void groups(JsonNode line) {
        if (line.path("groups").isEmpty()) {
            return;
        }
        Table table = new Table().row(List.of("REQUESTED BY", "RULE", "OUTCOME", things.toUpperCase(Locale.ROOT)));
        line.path("groups")
                .forEach(group -> table.row(List.of(
                        requester(group),
                        rule(group),
                        outcome(group),
                        group.path("count").asText())));
        if (!onlyGroups) {
            output.out().println();
        }
        table.print(output.out());
    }

    private static String requester(JsonNode item) {
        return item.at("/requested_by/type").asText() + " "
                + item.at("/requested_by/name").asText();
    }

    private static String rule(JsonNode item) {
        return item.path("code").asText() + " (" + item.path("policy").asText("baseline") + ")";
    }

    private static String outcome(JsonNode item) {
        return (item.hasNonNull("before") ? item.path("before").asText() + " -> " : "")
                + item.path("after").asText();
    }
}
