package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.OrderOptions;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

/** Allows a renewal only near the end of the certificate that it replaces. */
public record EnforceRenewalWindow(int daysBeforeExpiry) implements Rule {

    static final RuleType TYPE = new RuleType(
            "enforce_renewal_window",
            "Allows a renewal only near the end of the certificate that it replaces.",
            List.of(ValueSpec.number("days_before_expiry", "How many days before expiry a renewal may come.")),
            EnforceRenewalWindow::from);

    static EnforceRenewalWindow from(RuleValues values) {
        return new EnforceRenewalWindow(values.positiveInt("days_before_expiry", OrderOptions.MAX_VALIDITY_DAYS));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        Instant expiry = context.renewedExpiry();
        if (expiry == null) {
            return;
        }
        Instant opens = expiry.minus(daysBeforeExpiry, ChronoUnit.DAYS);
        if (context.now().isBefore(opens)) {
            findings.add(
                    Field.ACTION,
                    "the current certificate is valid until %s; it may be renewed in its last %d days, from %s"
                            .formatted(expiry, daysBeforeExpiry, opens));
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }

    @Override
    public Map<String, List<String>> values() {
        return Map.of("days_before_expiry", List.of(Integer.toString(daysBeforeExpiry)));
    }
}
