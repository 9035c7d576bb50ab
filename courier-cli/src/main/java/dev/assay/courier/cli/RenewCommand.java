package dev.assay.courier.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "renew",
        description = "Get new certificates now, due or not.",
        footer = {"", "Example:", "  courier renew www.example.com"})
final class RenewCommand extends CertificateCommand {
    @Option(names = "--force", hidden = true, description = "Changes nothing: renew always acts.")
    boolean force;

    @Override
    public Integer call() {
        return courier().bringUpToDate(names(), true);
    }
}
