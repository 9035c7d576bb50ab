package dev.assay.courier.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** A command that acts on the certificates named, or on all. */
abstract class CertificateCommand extends Subcommand {
    @Parameters(
            paramLabel = "NAME",
            description = "Only the certificates with this name, which by default is the common_name.")
    private List<String> names = new ArrayList<>();

    final List<String> names() {
        return names;
    }
}
