package dev.assay.courier.renewal;

import dev.assay.adapters.yaml.text.SecretFiles;
import dev.assay.courier.api.AssayApi;
import dev.assay.courier.api.Transport;
import dev.assay.courier.auth.Session;
import dev.assay.courier.config.CertificateSettings;
import dev.assay.courier.config.CourierConfig;
import dev.assay.courier.host.Host;
import dev.assay.courier.host.Report;
import dev.assay.courier.install.OutputDirectory;
import org.jspecify.annotations.Nullable;

/** What the certificates of one run share. Nothing that connects is made until one of them needs the server. */
public final class Run {
    private final CourierConfig config;
    private final Host host;
    private final Report report;
    private @Nullable AssayApi api;
    private boolean exposureChecked;

    public Run(CourierConfig config, Host host, Report report) {
        this.config = config;
        this.host = host;
        this.report = report;
    }

    public CourierConfig config() {
        return config;
    }

    public Host host() {
        return host;
    }

    public Report report() {
        return report;
    }

    public AssayApi api() {
        if (api == null) {
            Transport transport = new Transport(
                    config.api(), config.auth().method().clientIdentity().orElse(null), host, report);
            api = new AssayApi(transport, new Session(config.auth(), transport, host, report), host.clock());
        }
        return api;
    }

    /** Speaks once in a run. Only a run that orders calls it, so that a scheduler has nothing to mail from the others. */
    void warnOfExposedSecret() {
        if (config.holdsSecret() && !exposureChecked) {
            exposureChecked = true;
            SecretFiles.exposure(config.file()).ifPresent(report::warning);
        }
    }

    public OutputDirectory lock(CertificateSettings certificate) {
        return OutputDirectory.lock(certificate.output().directory(), host, report);
    }
}
