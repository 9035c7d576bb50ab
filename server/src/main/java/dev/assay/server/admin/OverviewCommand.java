package dev.assay.server.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code assay overview}. */
@Command(
        name = "overview",
        description =
                "Show what is expiring, the orders of each day, the most broken rules and the couriers in trouble.",
        footer = {"", "Example:", "  assay overview --days 30"})
public final class OverviewCommand implements Runnable {

    @Option(names = "--days", paramLabel = "N", description = "How many days to count, today included (default: 7).")
    private int days = 7;

    @Mixin
    private Remote remote = new Remote();

    @Mixin
    private Output output = new Output();

    @Override
    public void run() {
        JsonNode overview = remote.connect().get(ApiClient.with(ApiClient.path("overview"), "days", days));
        output.print(overview, () -> {
            section("Orders", overview.path("days"), "date", "issued", "warned", "denied");
            section("Most broken rules", overview.path("broken_rules"), "code", "policy", "orders");
            section(
                    overview.path("more_expiring").asBoolean() ? "Expiring soon (only the first)" : "Expiring soon",
                    overview.path("expiring"),
                    "not_after",
                    "serial",
                    "requested_by",
                    "names");
            section("Couriers in trouble", overview.path("couriers"), "name", "trouble", "detail");
            output.out().println("Open alerts: " + overview.path("open_alerts"));
        });
    }

    private void section(String title, JsonNode rows, String... columns) {
        output.out().println(title + (rows.isEmpty() ? ": none" : ":"));
        if (!rows.isEmpty()) {
            output.list(rows.valueStream().toList(), "", columns);
        }
        output.out().println();
    }
}
