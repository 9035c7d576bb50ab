package dev.assay.server.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.yaml.policy.PolicyFiles;
import dev.assay.domain.decision.Issuers;
import dev.assay.domain.lint.Finding;
import dev.assay.domain.lint.PolicyLint;
import dev.assay.domain.text.Printable;
import dev.assay.server.cli.ExitCodes;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code assay policy lint}. */
@Command(
        name = "lint",
        description = {
            "Find contradictions within and between policies. Exits 1 on an error, and 0 on warnings alone.",
            "Files need no server. With --data or --server they are also held against the server's other policies and its"
                    + " CAs. With no file, the server's policies are linted."
        },
        footer = {"", "Examples:", "  assay policy lint policies/", "  assay policy lint draft.yaml --data assay-data"})
public final class LintCommand implements Callable<Integer> {

    @Parameters(paramLabel = "F|DIR", arity = "0..*", description = "Policy files, or directories of them.")
    private @Nullable List<Path> files;

    @Mixin
    private Remote remote = new Remote();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        List<Finding> findings = files == null || remote.isNamed()
                ? onServer(Drafts.read(files), remote.connect())
                : PolicyLint.of(new PolicyFiles().load(files), List.of(), Issuers.assuming(null));
        long errors = errors(findings);
        output.print(findings, () -> {
            print(findings, output.out());
            output.out().flush();
            output.err()
                    .println(
                            findings.isEmpty()
                                    ? "No contradictions."
                                    : "Errors: " + errors + ". Warnings: " + (findings.size() - errors) + ".");
        });
        return errors == 0 ? ExitCodes.DONE : ExitCodes.FAILED;
    }

    public static List<Finding> onServer(byte[] draft, ApiClient api) {
        JsonNode answer = api.send("POST", ApiClient.path("policies", "lint"), draft);
        return List.of(Json.MAPPER.convertValue(answer.path("items"), Finding[].class));
    }

    public static void print(List<Finding> findings, PrintWriter to) {
        findings.forEach(finding ->
                to.println(Printable.of(finding.severity() + ": " + finding.code() + ": " + finding.message())));
    }

    public static long errors(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .count();
    }
}
