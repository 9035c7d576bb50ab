package dev.assay.courier.cli;

import dev.assay.courier.config.CertificateSettings;
import dev.assay.courier.host.CourierException;
import dev.assay.courier.install.OutputDirectory;
import dev.assay.courier.renewal.Run;
import dev.assay.courier.state.Installed;
import dev.assay.courier.state.Marker;
import dev.assay.courier.state.Receipt;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.text.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "revoke",
        description = "Revoke an installed certificate. The next run replaces it, with a new key.",
        footer = {"", "Example:", "  courier revoke www.example.com --reason keyCompromise"})
final class RevokeCommand extends CertificateCommand {
    @Option(
            names = "--reason",
            paramLabel = "REASON",
            description =
                    "unspecified (the default), keyCompromise, affiliationChanged, superseded, cessationOfOperation or privilegeWithdrawn.")
    private String reason = "unspecified";

    @Option(
            names = "--serial",
            paramLabel = "HEX",
            description = "Revoke this certificate instead, such as an earlier one.")
    private @Nullable String serial;

    @Override
    public Integer call() {
        RevocationReason why = RevocationReason.parse(reason);
        Run run = invocation().load();
        if (serial != null && !names().isEmpty()) {
            throw new InvalidInputException("give a name or --serial, not both");
        }
        for (Serial target : serial == null ? installedSerials(run) : List.of(Serial.parse(serial))) {
            boolean changed = run.api().revoke(target, why);
            run.report().result(changed ? "revoked " + target + " (" + why + ")" : target + " was already revoked");
            run.config().certificates().forEach(certificate -> remember(run, certificate, target));
        }
        return ExitCodes.DONE;
    }

    private List<Serial> installedSerials(Run run) {
        List<CertificateSettings> selected = run.config().select(names());
        if (names().isEmpty() && selected.size() > 1) {
            throw new InvalidInputException("say which certificate to revoke: "
                    + selected.stream().map(CertificateSettings::name).collect(Collectors.joining(", ")));
        }
        return selected.stream()
                .map(each -> serialOf(run, each)
                        .orElseThrow(() ->
                                new CourierException(each.name() + ": this courier has installed no certificate in "
                                        + each.output().directory())))
                .toList();
    }

    private static void remember(Run run, CertificateSettings certificate, Serial revoked) {
        if (serialOf(run, certificate).equals(Optional.of(revoked))) {
            try (OutputDirectory output = run.lock(certificate)) {
                output.write(Marker.REVOKED.file(revoked.hex()));
            }
            run.report()
                    .warning(certificate.name()
                            + ": the revoked certificate stays installed until the next run replaces it");
        }
    }

    private static Optional<Serial> serialOf(Run run, CertificateSettings certificate) {
        return Optional.ofNullable(Installed.inspect(certificate, run.host()).receipt())
                .map(Receipt::serial);
    }
}
