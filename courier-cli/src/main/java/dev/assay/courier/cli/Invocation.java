package dev.assay.courier.cli;

import dev.assay.courier.config.CertificateSettings;
import dev.assay.courier.config.ConfigFile;
import dev.assay.courier.host.Host;
import dev.assay.courier.host.Report;
import dev.assay.courier.renewal.Renewal;
import dev.assay.courier.renewal.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/** What a command works with once its command line has been read. */
record Invocation(Path configFile, Host host, Report report) {
    static final String DEFAULT_CONFIG = "config.yaml";

    Run load() {
        return new Run(ConfigFile.load(configFile, host.environment()), host, report);
    }

    int bringUpToDate(List<String> names, boolean force) {
        return forEach(names, (run, certificate) -> new Renewal(run, certificate).bringUpToDate(force));
    }

    /** One certificate's failure does not stop the rest; the worst exit code counts. */
    int forEach(List<String> names, BiConsumer<Run, CertificateSettings> action) {
        Run run = load();
        int worst = ExitCodes.DONE;
        for (CertificateSettings certificate : run.config().select(names)) {
            try {
                action.accept(run, certificate);
            } catch (RuntimeException e) {
                worst = Math.max(worst, ExitCodes.of(e, certificate.name() + ": ", report));
            }
        }
        return worst;
    }
}
