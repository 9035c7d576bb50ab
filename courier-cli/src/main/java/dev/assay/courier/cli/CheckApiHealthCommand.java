package dev.assay.courier.cli;

import dev.assay.courier.renewal.Run;
import picocli.CommandLine.Command;

@Command(
        name = "check-api-health",
        description = "Check that the server can be reached, is trusted and is ready.",
        footer = {"", "Example:", "  courier check-api-health"})
final class CheckApiHealthCommand extends Subcommand {
    @Override
    public Integer call() {
        Run run = invocation().loadToConnect();
        run.api().checkHealth();
        run.report().result(run.config().api().baseUrl() + " is healthy");
        return ExitCodes.DONE;
    }
}
