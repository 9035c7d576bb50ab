package dev.assay.server.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.server.cli.Console;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Limit;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay alert}. */
@Command(
        name = "alert",
        description = "List and acknowledge alerts.",
        footer = {"", "Example:", "  assay alert list"})
public final class AlertCommands {

    private static final String ALERTS = "alerts";

    @Command(
            description = "List the open alerts, newest first.",
            footer = {"", "Example:", "  assay alert list --all --format json"})
    void list(
            @Option(names = "--all", description = "Also list those that were acknowledged.") boolean all,
            @Mixin Limit limit,
            @Mixin Remote remote,
            @Mixin Output output) {
        List<JsonNode> alerts =
                limit.fetch(remote.connect(), ApiClient.with(ApiClient.path(ALERTS), "open", !all), output.err());
        if (all) {
            output.list(
                    alerts,
                    "There are no alerts.",
                    "id",
                    "raised_at",
                    "kind",
                    "delivery",
                    "acknowledged_by",
                    "message");
        } else {
            output.list(alerts, "There are no open alerts.", "id", "raised_at", "kind", "delivery", "message");
        }
    }

    @Command(
            aliases = "ack",
            description = "Mark an alert as seen.",
            footer = {"", "Example:", "  assay alert acknowledge 42 --and-older"})
    void acknowledge(
            @Parameters(paramLabel = "ID", description = "The alert.") long id,
            @Option(names = "--and-older", description = "Also every alert before it.") boolean older,
            @Mixin Remote remote,
            @Mixin Console console) {
        if (older) {
            String path = ApiClient.with(ApiClient.path(ALERTS, "acknowledge"), "through", id);
            console.err()
                    .println("Alerts acknowledged: "
                            + remote.connect().send("POST", path, new byte[0]).path("acknowledged") + ".");
        } else {
            remote.connect().send("POST", ApiClient.path(ALERTS, Long.toString(id), "acknowledge"), new byte[0]);
            console.err().println("Acknowledged alert " + id + ".");
        }
    }
}
