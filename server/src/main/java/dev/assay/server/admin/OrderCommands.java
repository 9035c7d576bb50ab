package dev.assay.server.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.text.Printable;
import dev.assay.server.cli.DecisionText;
import dev.assay.server.cli.ExitCodes;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Limit;
import dev.assay.server.remote.OrderFlags;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import dev.assay.server.workbench.ExplainCommand;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay order}. */
@Command(
        name = "order",
        description = "Place and look at orders.",
        footer = {"", "Example:", "  assay order list --outcome denied"},
        subcommands = {ExplainCommand.class})
public final class OrderCommands {
    private static final String ORDERS = "orders";
    private static final Duration POLL = Duration.ofSeconds(1);

    @Command(
            description =
                    "Order a certificate for a CSR. Prints it with its issuers; the decision goes to standard error.",
            footer = {"", "Example:", "  assay order create www.csr --days 30 > fullchain.pem"})
    int create(
            @Parameters(paramLabel = "FILE", description = "The CSR; - is standard input.") Path file,
            @Mixin OrderFlags flags,
            @Option(names = "--dry-run", description = "Only print the decision; sign and store nothing.")
                    boolean dryRun,
            @Mixin Remote remote,
            @Mixin Output output) {
        ObjectNode body = flags.bodyFor(file);
        ApiClient api = remote.connect();
        JsonNode answer = ended(api, api.send("POST", ApiClient.path(dryRun ? "decisions" : ORDERS), body), output);
        Decision decision = decision(dryRun ? answer : answer.path("decision"));
        output.print(answer, () -> {
            (dryRun ? output.out() : output.err()).print(DecisionText.of(file.toString(), decision));
            if (!dryRun) {
                output.err().println(ending(answer));
                output.out().print(CertificateCommands.fullChain(answer.path("certificate")));
            }
        });
        boolean failed = decision.outcome() == Outcome.DENIED
                || answer.path("status").asText().equals("failed");
        return failed ? ExitCodes.FAILED : ExitCodes.DONE;
    }

    @Command(
            description = "List orders, newest first. Denied ones are kept.",
            footer = {"", "Example:", "  assay order list --outcome denied --search example.com"})
    void list(
            @Option(names = "--status", paramLabel = "S", description = "pending, processing, complete or failed.")
                    @Nullable
                    String status,
            @Option(names = "--outcome", paramLabel = "O", description = "allowed, warned or denied.") @Nullable
                    String outcome,
            @Option(names = "--search", paramLabel = "TEXT", description = "Part of a name or of the requester's.")
                    @Nullable
                    String search,
            @Mixin Limit limit,
            @Mixin Remote remote,
            @Mixin Output output) {
        String path = ApiClient.with(ApiClient.path(ORDERS), "status", status);
        path = ApiClient.with(ApiClient.with(path, "outcome", outcome), "search", search);
        output.list(
                limit.fetch(remote.connect(), path, output.err()),
                "There are no such orders.",
                "id",
                "created_at",
                "status",
                "decision.outcome",
                "requested_by",
                "bridge",
                "names");
    }

    @Command(
            description = "Show an order with its decision.",
            footer = {"", "Example:", "  assay order show 019b3f6e-7c1a-7d02-9a44-5e0f2b6c8d13"})
    void show(
            @Parameters(paramLabel = "ID", description = "The order.") String id,
            @Mixin Remote remote,
            @Mixin Output output) {
        JsonNode order = remote.connect().get(ApiClient.path(ORDERS, id));
        output.print(order, () -> {
            output.fields(
                    order,
                    "id",
                    "created_at",
                    "status",
                    "error",
                    "requested_by",
                    "bridge",
                    "action",
                    "key_source",
                    "names",
                    "certificate.serial");
            output.out().print(DecisionText.of("decision", decision(order.path("decision"))));
        });
    }

    /** Waits while the order waits on others, which the server does not let last. */
    private static JsonNode ended(ApiClient api, JsonNode placed, Output output) {
        JsonNode order = placed;
        String said = "";
        while (Set.of("pending", "processing").contains(order.path("status").asText())) {
            String id = order.path("id").asText();
            String news = "Waiting for order " + id
                    + (order.hasNonNull("error") ? ": " + order.path("error").asText() : ".");
            if (!news.equals(said)) {
                output.err().println(Printable.of(news));
                output.err().flush();
                said = news;
            }
            LockSupport.parkNanos(POLL.toNanos());
            order = api.get(ApiClient.path(ORDERS, id));
        }
        return order;
    }

    private static String ending(JsonNode order) {
        String error = order.hasNonNull("error") ? ": " + order.path("error").asText() : ".";
        String status = order.path("status").asText();
        return Printable.of(
                "Order " + order.path("id").asText() + (status.equals("failed") ? " has " : " is ") + status + error);
    }

    private static Decision decision(JsonNode json) {
        return Json.MAPPER.convertValue(json, Decision.class);
    }
}
