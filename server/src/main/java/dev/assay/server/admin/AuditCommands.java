package dev.assay.server.admin;

import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Limit;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code assay audit}. */
@Command(
        name = "audit",
        description = "Read the audit log.",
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
}
