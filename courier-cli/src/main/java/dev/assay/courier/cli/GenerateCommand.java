package dev.assay.courier.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description = "Get the certificates that are missing, due or changed.",
        footer = {"", "Example:", "  courier generate"})
final class GenerateCommand extends CertificateCommand {
    @Option(names = "--force", description = "Get new certificates even if they are current.")
    private boolean force;

    @Override
    public Integer call() {
        return courier().bringUpToDate(names(), force);
    }
}
