package dev.assay.server.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.domain.lint.Finding;
import dev.assay.domain.text.Printable;
import dev.assay.server.cases.PolicyTestCommand;
import dev.assay.server.cli.Console;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import dev.assay.server.workbench.ComplianceCommand;
import dev.assay.server.workbench.Drafts;
import dev.assay.server.workbench.ExplainCommand;
import dev.assay.server.workbench.LintCommand;
import dev.assay.server.workbench.ReplayCommand;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay policy}. */
@Command(
        name = "policy",
        description = "Manage the server's policies.",
        footer = {"", "Example:", "  assay policy apply policies/"},
        subcommands = {
            LintCommand.class,
            PolicyTestCommand.class,
            ReplayCommand.class,
            ComplianceCommand.class,
            ExplainCommand.class
        })
public final class PolicyCommands {
    private static final String POLICIES = "policies";

    @Command(
            description =
                    "Add or replace policies by name, all or nothing. Shows what lint finds, and applies them all the same.",
            footer = {"", "Example:", "  assay policy apply web.yaml --dry-run"})
    void apply(
            @Parameters(paramLabel = "F|DIR", arity = "1..*", description = "Policy files, or directories of them.")
                    List<Path> files,
            @Option(names = "--dry-run", description = "Only say what would change.") boolean dryRun,
            @Mixin Remote remote,
            @Mixin Output output) {
        byte[] draft = Drafts.read(files);
        ApiClient api = remote.connect();
        List<Finding> findings = LintCommand.onServer(draft, api);
        LintCommand.print(findings, output.err());
        JsonNode answer = api.send("POST", ApiClient.with(ApiClient.path(POLICIES), "dry_run", dryRun), draft);
        output.list(answer.path("items").valueStream().toList(), "There was no policy to apply.", "name", "effect");
        output.out().flush();
        long errors = LintCommand.errors(findings);
        if (errors > 0) {
            output.err()
                    .println("%s despite %d lint %s. To stop at errors, run 'assay policy lint' first."
                            .formatted(
                                    dryRun ? "A real run would apply the policies" : "The policies are in force",
                                    errors,
                                    errors == 1 ? "error" : "errors"));
        }
        if (dryRun) {
            output.err().println("This was a dry run: nothing was changed.");
        }
    }

    @Command(
            description = "List the policies.",
            footer = {"", "Example:", "  assay policy list --format json"})
    void list(@Mixin Remote remote, @Mixin Output output) {
        output.list(
                remote.connect().list(ApiClient.path(POLICIES), Integer.MAX_VALUE),
                "There are no policies. Add some with 'assay policy apply'.",
                "name",
                "version",
                "enabled",
                "domains",
                "description");
    }

    @Command(
            description = "Print a policy as YAML that 'policy apply' reads.",
            footer = {"", "Example:", "  assay policy show starter > starter.yaml"})
    void show(
            @Parameters(paramLabel = "NAME", description = "The policy.") String name,
            @Mixin Remote remote,
            @Mixin Output output) {
        JsonNode policy = remote.connect().get(ApiClient.path(POLICIES, name));
        output.print(policy, () -> output.out().print(policy.path("yaml").asText()));
    }

    @Command(
            description = "Delete a policy. Its versions stay on record.",
            footer = {"", "Example:", "  assay policy delete starter"})
    void delete(
            @Parameters(paramLabel = "NAME", description = "The policy.") String name,
            @Mixin Remote remote,
            @Mixin Console console) {
        remote.connect().delete(ApiClient.path(POLICIES, name));
        console.err().println("Deleted the policy " + name + ".");
    }

    @Command(
            description = "Show every version of a policy, newest first, with its author and what it changed.",
            footer = {"", "Example:", "  assay policy history web"})
    void history(
            @Parameters(paramLabel = "NAME", description = "The policy.") String name,
            @Mixin Remote remote,
            @Mixin Output output) {
        JsonNode versions =
                remote.connect().get(ApiClient.path(POLICIES, name, "history")).path("items");
        output.print(
                versions,
                () -> versions.forEach(version -> {
                    output.out()
                            .println(Printable.of("version %s, %s by %s at %s"
                                    .formatted(
                                            version.path("version"),
                                            version.path("deleted").asBoolean() ? "deleted" : "saved",
                                            version.path("author").asText(),
                                            version.path("created_at").asText())));
                    version.path("diff").forEach(line -> output.out().println(Printable.of(line.asText())));
                    output.out().println();
                }));
    }

    @Command(
            description = "Save an earlier version of a policy as its newest. That also brings back a deleted one.",
            footer = {"", "Example:", "  assay policy rollback web 3"})
    void rollback(
            @Parameters(index = "0", paramLabel = "NAME", description = "The policy.") String name,
            @Parameters(
                            index = "1",
                            arity = "0..1",
                            paramLabel = "VERSION",
                            description = "By default, the one before the newest.")
                    @Nullable
                    Integer version,
            @Mixin Remote remote,
            @Mixin Output output) {
        ObjectNode body = ApiClient.object().put("version", version);
        output.show(remote.connect().send("POST", ApiClient.path(POLICIES, name, "rollback"), body), "name", "effect");
    }
}
