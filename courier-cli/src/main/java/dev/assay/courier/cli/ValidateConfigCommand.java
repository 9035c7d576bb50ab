package dev.assay.courier.cli;

import dev.assay.courier.config.CourierConfig;
import dev.assay.courier.renewal.Run;
import picocli.CommandLine.Command;

@Command(
        name = "validate-config",
        description = "Check the configuration, without connecting or writing.",
        footer = {"", "Example:", "  courier -c /etc/courier/config.yaml validate-config"})
final class ValidateConfigCommand extends Subcommand {
    @Override
    public Integer call() {
        Run run = invocation().load();
        CourierConfig config = run.config();
        int roots = config.api().roots().get().size();
        // Reading it shows a key that does not fit its certificate.
        config.auth().method().clientIdentity();
        run.report()
                .result("%s is valid: %s at %s, trusting %s"
                        .formatted(
                                config.file(),
                                config.auth().name(),
                                config.api().baseUrl(),
                                roots == 0 ? "the system's roots" : roots + " root(s)"));
        config.certificates()
                .forEach(each -> run.report()
                        .result("  " + each.name() + " in " + each.output().directory()));
        if (config.certificates().isEmpty()) {
            run.report().warning("it has no certificate section, so there is nothing to generate");
        }
        return ExitCodes.DONE;
    }
}
