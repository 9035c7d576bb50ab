package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.OrderOptions;
import java.util.List;
import java.util.Map;

/** Limits how long a certificate may be valid. */
public record EnforceMaxValidity(int maxDays) implements Rule {

    static final RuleType TYPE = new RuleType(
            "enforce_max_validity",
            "Limits how long a certificate may be valid.",
            List.of(ValueSpec.number("max_days", "The most days allowed.")),
            EnforceMaxValidity::from);

    static EnforceMaxValidity from(RuleValues values) {
        return new EnforceMaxValidity(values.positiveInt("max_days", OrderOptions.MAX_VALIDITY_DAYS));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        if (request.validityDays() > maxDays) {
            findings.add(
                    Field.VALIDITY_DAYS,
                    "%d days were requested; at most %d are allowed".formatted(request.validityDays(), maxDays));
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }

    @Override
    public Map<String, List<String>> values() {
        return Map.of("max_days", List.of(Integer.toString(maxDays)));
    }
}
