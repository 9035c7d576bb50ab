package dev.assay.courier.renewal;

import dev.assay.courier.config.CertificateSettings;
import dev.assay.courier.host.CourierException;
import dev.assay.courier.host.Hook;
import dev.assay.courier.install.OutputDirectory;
import dev.assay.courier.state.CertificateFiles;
import dev.assay.courier.state.Condition;
import dev.assay.courier.state.Installed;
import dev.assay.courier.state.Marker;
import dev.assay.courier.state.PendingOrder;
import dev.assay.courier.state.Receipt;
import java.nio.file.Path;
import java.util.Optional;

/** Does whatever one certificate needs, which on most runs is nothing. */
public final class Renewal {
    private final Run run;
    private final CertificateSettings settings;
    private final Path directory;

    public Renewal(Run run, CertificateSettings settings) {
        this.run = run;
        this.settings = settings;
        directory = settings.output().directory();
    }

    /** Throws if anything fails, once {@code on_failure} has run. */
    public void bringUpToDate(boolean force) {
        try (OutputDirectory output = run.lock(settings)) {
            try {
                update(output, force);
            } catch (CourierException e) {
                // Files from an earlier run still need their reload, whatever this run could not get.
                announceDespite(output);
                throw e;
            }
            announce(output);
        } catch (StillPendingException e) {
            throw e;
        } catch (RuntimeException e) {
            Hook hook = settings.onFailure();
            if (hook != null) {
                hook.alert(run.host(), HookFacts.ofFailure(settings, String.valueOf(e.getMessage())), run.report());
            }
            throw e;
        }
    }

    private void update(OutputDirectory output, boolean force) {
        Installed installed = inspect(output);
        Receipt receipt = installed.receipt();
        Ordering ordering = new Ordering(run, settings, output);
        Optional<PendingOrder> unfinished = ordering.unfinished(installed);
        if (receipt == null
                || force
                || unfinished.isPresent()
                || installed.condition().needsOrder()) {
            run.report()
                    .detail(settings.name() + ": "
                            + (unfinished.isPresent()
                                    ? "taking up an earlier order"
                                    : installed.condition().description()));
            Receipt issued = ordering.complete(unfinished.orElseGet(() -> ordering.draft(installed)));
            tell(receipt == null ? "issued" : "renewed", issued);
            if (Installed.renewalTime(issued.validity(), settings, run.host())
                    .equals(issued.validity().notBefore())) {
                run.report()
                        .warning(
                                "%s: the certificate lasts %d days, no more than renew_before_days, so every run will renew it"
                                        .formatted(
                                                settings.name(),
                                                issued.validity().days()));
            }
        } else if (installed.condition() == Condition.FILES_DIFFER) {
            output.install(CertificateFiles.of(
                    receipt.rewritten(settings.output()),
                    CertificateFiles.key(directory).orElseThrow(),
                    settings.output()));
            tell("files written again", receipt);
        } else {
            tell("current", receipt);
        }
    }

    private Installed inspect(OutputDirectory output) {
        Installed installed = Installed.inspect(settings, run.host());
        Receipt receipt = installed.receipt();
        if (!settings.checkRevocation()
                || receipt == null
                || installed.condition().needsOrder()) {
            return installed;
        }
        return switch (run.api().standing(receipt.serial())) {
            case GOOD -> installed;
            case UNKNOWN -> new Installed(Condition.FOREIGN, receipt);
            case REVOKED -> {
                output.write(Marker.REVOKED.file(receipt.serial().hex()));
                yield new Installed(Condition.REVOKED, receipt);
            }
        };
    }

    /** Runs {@code on_success} until it has succeeded once for the files that are installed. */
    private void announce(OutputDirectory output) {
        Installed installed = Installed.inspect(settings, run.host());
        Receipt receipt = installed.receipt();
        if (receipt == null || !installed.condition().isUsable() || Marker.ANNOUNCED.holds(directory, receipt.id())) {
            return;
        }
        Hook hook = settings.onSuccess();
        if (hook != null) {
            try {
                hook.run(run.host(), HookFacts.of(settings, receipt), run.report());
            } catch (CourierException e) {
                throw new CourierException(
                        e.getMessage() + "; the certificate is installed, and the next run tries the hook again", e);
            }
        }
        output.write(Marker.ANNOUNCED.file(receipt.id()));
    }

    private void announceDespite(OutputDirectory output) {
        try {
            announce(output);
        } catch (CourierException e) {
            run.report().warning(settings.name() + ": " + e.getMessage());
        }
    }

    private void tell(String what, Receipt receipt) {
        run.report()
                .result("%s: %s; serial %s, valid until %s, renews from %s, in %s"
                        .formatted(
                                settings.name(),
                                what,
                                receipt.serial(),
                                receipt.validity().notAfter(),
                                Installed.renewalTime(receipt.validity(), settings, run.host()),
                                directory));
    }
}
