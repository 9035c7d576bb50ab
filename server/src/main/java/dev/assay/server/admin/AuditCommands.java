package dev.assay.server.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.domain.text.Printable;
import dev.assay.server.cli.ExitCodes;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Limit;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code assay audit}. */
@Command(
        name = "audit",
        description = "Read and verify the audit log.",
        footer = {"", "Example:", "  assay audit list"})
public final class AuditCommands {

    @Command(
            description = "List audit entries, newest first.",
            footer = {"", "Example:", "  assay audit list --limit 20"})
    void list(@Mixin Limit limit, @Mixin Remote remote, @Mixin Output output) {
        output.list(
                limit.fetch(remote.connect(), ApiClient.path("audit"), output.err()),
                "The audit log is empty.",
                "sequence",
                "at",
                "actor",
                "action",
                "target",
                "detail");
    }

    @Command(
            description =
                    "Check every entry against the hash chain and its signed checkpoints. Exits 1 when the log is broken.",
            footer = {"", "Example:", "  assay audit verify"})
    int verify(@Mixin Remote remote, @Mixin Output output) {
        JsonNode verdict = lastLeg(remote.connect());
        boolean intact = verdict.path("intact").asBoolean();
        output.print(verdict, () -> output.out().println(intact ? whole(verdict) : broken(verdict)));
        return intact ? ExitCodes.DONE : ExitCodes.FAILED;
    }

    private static JsonNode lastLeg(ApiClient api) {
        String path = ApiClient.path("audit", "verification");
        JsonNode verdict = api.get(path);
        while (verdict.hasNonNull("next")) {
            verdict = api.get(ApiClient.with(path, "after", verdict.path("next").asText()));
        }
        return verdict;
    }

    private static String whole(JsonNode verdict) {
        return "The audit log is intact: " + verdict.path("checked_through").asText() + " entries, signed up to entry "
                + verdict.path("signed_through").asText() + ".";
    }

    private static String broken(JsonNode verdict) {
        String where = verdict.hasNonNull("first_bad_entry")
                ? " from entry " + verdict.path("first_bad_entry").asText()
                : "";
        return "The audit log is broken" + where + ": "
                + Printable.of(verdict.path("problem").asText());
    }
}
