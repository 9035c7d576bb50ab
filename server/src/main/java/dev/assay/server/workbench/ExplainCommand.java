package dev.assay.server.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Explanation;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Uuids;
import dev.assay.server.cli.DecisionText;
import dev.assay.server.cli.ExitCodes;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.OrderFlags;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code assay policy explain}, which is also {@code assay order explain}. */
@Command(
        name = "explain",
        description = "Show which policies apply to a past order or a CSR, through which name, and each rule's result."
                + " An order is shown with the policy versions of its time.",
        footer = {
            "",
            "Examples:",
            "  assay order explain 019b3f6e-7c1a-7d02-9a44-5e0f2b6c8d13",
            "  assay policy explain www.csr --days 365"
        })
public final class ExplainCommand implements Callable<Integer> {

    @Parameters(paramLabel = "ID|FILE", description = "An order's id, or a CSR.")
    private String subject = "";

    @Mixin
    private OrderFlags flags = new OrderFlags();

    @Mixin
    private Remote remote = new Remote();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        boolean past = Uuids.parse(subject).isPresent();
        if (past && flags.anyGiven()) {
            throw new InvalidInputException(
                    "--days, --ca, --digest and --ct are for a CSR; an order is explained as it was placed");
        }
        JsonNode answer = past ? remote.connect().get(ApiClient.path("orders", subject, "explanation")) : ofCsr();
        Decision decision = Json.MAPPER.convertValue(answer.path("decision"), Decision.class);
        output.print(answer, () -> {
            output.out().print(DecisionText.of(subject, decision));
            answer.path("policy_versions")
                    .properties()
                    .forEach(version -> output.out()
                            .println(Printable.of("  version of " + version.getKey() + ": " + version.getValue())));
            output.out()
                    .print(DecisionText.of(Json.MAPPER.convertValue(answer.path("explanation"), Explanation.class)));
        });
        return !past && decision.outcome() == Outcome.DENIED ? ExitCodes.FAILED : ExitCodes.DONE;
    }

    private JsonNode ofCsr() {
        if (!Files.exists(Path.of(subject))) {
            throw new InvalidInputException(Printable.of(subject) + ": no such file, and not the whole id of an order");
        }
        ObjectNode body = flags.bodyFor(Path.of(subject));
        return remote.connect().send("POST", ApiClient.path("decisions", "explanation"), body);
    }
}
