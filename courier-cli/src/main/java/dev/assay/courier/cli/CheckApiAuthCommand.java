package dev.assay.courier.cli;

import dev.assay.courier.renewal.Run;
import picocli.CommandLine.Command;

@Command(
        name = "check-api-auth",
        description = "Check that the server accepts this courier.",
        footer = {"", "Example:", "  courier -v check-api-auth"})
final class CheckApiAuthCommand extends Subcommand {
    @Override
    public Integer call() {
        Run run = invocation().loadToConnect();
        run.api().authenticate();
        run.report()
                .result("authenticated at " + run.config().api().baseUrl() + " with "
                        + run.config().auth().name());
        return ExitCodes.DONE;
    }
}
