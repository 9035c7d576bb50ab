package dev.assay.server.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.yaml.policy.PolicyFiles;
import dev.assay.server.cases.PolicyTestCommand;
import dev.assay.server.cli.Console;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay policy}. */
@Command(
        name = "policy",
        description = "Manage the server's policies.",
        footer = {"", "Example:", "  assay policy apply policies/"},
        subcommands = {PolicyTestCommand.class})
public final class PolicyCommands {
    private static final String POLICIES = "policies";

    @Command(
            description = "Add or replace policies by name, all or nothing.",
            footer = {"", "Example:", "  assay policy apply web.yaml --dry-run"})
    void apply(
            @Parameters(paramLabel = "F|DIR", arity = "1..*", description = "Policy files, or directories of them.")
                    List<Path> files,
            @Option(names = "--dry-run", description = "Only say what would change.") boolean dryRun,
            @Mixin Remote remote,
            @Mixin Output output) {
        PolicyFiles format = new PolicyFiles();
        String documents = format.load(files).stream().map(format::write).collect(Collectors.joining("---\n"));
        String path = ApiClient.with(ApiClient.path(POLICIES), "dry_run", dryRun);
        JsonNode answer = remote.connect().send("POST", path, documents.getBytes(UTF_8));
        output.list(answer.path("items").valueStream().toList(), "There was no policy to apply.", "name", "effect");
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
}
