package dev.assay.courier.cli;

import dev.assay.courier.install.OutputDirectory;
import dev.assay.courier.renewal.LocalKeys;
import picocli.CommandLine.Command;

@Command(
        name = "generate-keys",
        description = "Write the key and a CSR for the next order, without connecting. A key in use is left alone.",
        footer = {"", "Example:", "  courier generate-keys"})
final class GenerateKeysCommand extends CertificateCommand {
    @Override
    public Integer call() {
        return invocation().forEach(names(), (run, certificate) -> {
            try (OutputDirectory output = run.lock(certificate)) {
                new LocalKeys(certificate)
                        .prepare(output)
                        .forEach(file -> run.report().result(file.toString()));
            }
        });
    }
}
