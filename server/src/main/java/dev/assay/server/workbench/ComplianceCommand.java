package dev.assay.server.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.server.cli.ExitCodes;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay policy compliance}. */
@Command(
        name = "compliance",
        description = "Print the live certificates that break today's policies. Exits 1 if any breaks a hard rule.",
        footer = {"", "Example:", "  assay policy compliance --summary"})
public final class ComplianceCommand implements Callable<Integer> {

    @Parameters(paramLabel = "F|DIR", arity = "0..*", description = "A draft to lay over today's policies first.")
    private @Nullable List<Path> files;

    @Option(names = "--summary", description = "Print only the groups, by requester and rule.")
    private boolean onlyGroups;

    @Mixin
    private Remote remote = new Remote();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        byte[] draft = Drafts.read(files);
        JsonNode summary =
                new ReplayPrinter(output, onlyGroups, "certificates").run(remote.connect(), "compliance", draft);
        output.err()
                .println(
                        summary.path("found") + " of " + summary.path("examined") + " live certificates break a rule.");
        boolean hard = summary.path("groups")
                .valueStream()
                .anyMatch(group -> group.path("after").asText().equals("denied"));
        return hard ? ExitCodes.FAILED : ExitCodes.DONE;
    }
}
