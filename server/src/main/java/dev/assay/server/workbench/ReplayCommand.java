package dev.assay.server.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay policy replay}. */
@Command(
        name = "replay",
        description =
                "Lay a draft over today's policies, and print the past orders whose outcome it would change. Changes nothing.",
        footer = {"", "Example:", "  assay policy replay draft.yaml"})
public final class ReplayCommand implements Runnable {

    @Parameters(paramLabel = "F|DIR", arity = "1..*", description = "Policy files, or directories of them.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--summary", description = "Print only the groups, by requester and rule.")
    private boolean onlyGroups;

    @Mixin
    private Remote remote = new Remote();

    @Mixin
    private Output output = new Output();

    @Override
    public void run() {
        byte[] draft = Drafts.read(files);
        JsonNode summary = new ReplayPrinter(output, onlyGroups, "orders").run(remote.connect(), "replay", draft);
        output.err().println(summary.path("found") + " of " + summary.path("examined") + " orders would change.");
    }
}
