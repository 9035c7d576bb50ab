package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.OrderOptions;
import java.util.List;
import java.util.Map;

/** Requires a certificate to be valid for some time. */
public record EnforceMinValidity(int minDays) implements Rule {

    static final RuleType TYPE = new RuleType(
            "enforce_min_validity",
            "Requires a certificate to be valid for some time.",
            List.of(ValueSpec.number("min_days", "The fewest days allowed.")),
            EnforceMinValidity::from);

    static EnforceMinValidity from(RuleValues values) {
        return new EnforceMinValidity(values.positiveInt("min_days", OrderOptions.MAX_VALIDITY_DAYS));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        if (request.validityDays() < minDays) {
            findings.add(
                    Field.VALIDITY_DAYS,
                    "the validity is %d days; at least %d are required".formatted(request.validityDays(), minDays));
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }

    @Override
    public Map<String, List<String>> values() {
        return Map.of("min_days", List.of(Integer.toString(minDays)));
    }
}
