package dev.assay.courier.cli;

import dev.assay.courier.config.CertificateSettings;
import dev.assay.courier.config.ConfigFile;
import dev.assay.courier.host.Host;
import dev.assay.courier.host.Report;
import dev.assay.courier.renewal.Renewal;
import dev.assay.courier.renewal.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What a command works with once its command line has been read. */
record Invocation(Path configFile, Host host, Report report) {
    /** The file that was named; or else config.yaml here; or else the one that a package's launcher knows of. */
    static Invocation of(@Nullable Path named, Host host, Report report) {
        return new Invocation(named != null ? named : defaultConfig(), host, report);
    }

    private static Path defaultConfig() {
        Path here = Path.of("config.yaml");
        String installed = System.getProperty("courier.installed-config");
        return installed != null && Files.notExists(here) && !Files.notExists(Path.of(installed))
                ? Path.of(installed)
                : here;
    }

    Run load() {
        return new Run(ConfigFile.load(configFile, host.environment()), host, report);
    }

    Run loadToConnect() {
        return new Run(ConfigFile.loadToConnect(configFile, host.environment()), host, report);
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
