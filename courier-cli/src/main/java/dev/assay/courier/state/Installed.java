package dev.assay.courier.state;

import dev.assay.courier.config.CertificateSettings;
import dev.assay.courier.host.Host;
import dev.assay.domain.request.Validity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a certificate's directory holds, found by reading files alone. */
public record Installed(Condition condition, @Nullable Receipt receipt) {
    private static final Duration LONGEST_OFFSET = Duration.ofHours(12);

    public static Installed inspect(CertificateSettings settings, Host host) {
        Path directory = settings.output().directory();
        Receipt receipt = Receipt.read(directory).orElse(null);
        if (Files.notExists(directory.resolve(CertificateFiles.CERTIFICATE))) {
            return new Installed(Condition.MISSING, receipt);
        }
        return new Installed(receipt == null ? Condition.FOREIGN : conditionOf(receipt, settings, host), receipt);
    }

    /**
     * When renewal starts. The host's offset lies inside the window, never before it, where a policy with the same
     * window would refuse the renewal.
     */
    public static Instant renewalTime(Validity validity, CertificateSettings settings, Host host) {
        Integer days = settings.renewBeforeDays();
        Duration window = days == null ? validity.length().dividedBy(3) : Duration.ofDays(days);
        if (window.compareTo(validity.length()) >= 0) {
            return validity.notBefore();
        }
        Duration span = Collections.min(List.of(window.dividedBy(10), LONGEST_OFFSET));
        return validity.notAfter().minusSeconds(window.toSeconds()).plus(host.offset(settings.name(), span));
    }

    private static Condition conditionOf(Receipt receipt, CertificateSettings settings, Host host) {
        Path directory = settings.output().directory();
        if (Marker.REVOKED.holds(directory, receipt.serial().hex())) {
            return Condition.REVOKED;
        }
        if (CertificateFiles.key(directory)
                .filter(key -> key.matches(receipt.keyHash()))
                .isEmpty()) {
            return Condition.KEY_LOST;
        }
        if (host.now().isAfter(receipt.validity().notAfter())) {
            return Condition.EXPIRED;
        }
        if (!receipt.wanted().equals(settings.wanted().fingerprint())) {
            return Condition.CHANGED;
        }
        if (!host.now().isBefore(renewalTime(receipt.validity(), settings, host))) {
            return Condition.DUE;
        }
        return CertificateFiles.areWhole(receipt, settings.output()) ? Condition.CURRENT : Condition.FILES_DIFFER;
    }
}
