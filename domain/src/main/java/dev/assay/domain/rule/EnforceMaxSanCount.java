package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import java.util.List;
import java.util.Map;

/** Limits the number of SANs, of all kinds together. */
public record EnforceMaxSanCount(int maxCount) implements Rule {

    static final RuleType TYPE = new RuleType(
            "enforce_max_san_count",
            "Limits the number of SANs, of all kinds together.",
            List.of(ValueSpec.number("max_count", "The most SANs allowed. A name in the Common Name counts as one.")),
            EnforceMaxSanCount::from);

    static EnforceMaxSanCount from(RuleValues values) {
        return new EnforceMaxSanCount(values.positiveInt("max_count", Integer.MAX_VALUE));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        if (request.sans().size() > maxCount) {
            findings.add(
                    Field.SANS,
                    "the certificate would have %d subject alternative names; at most %d are allowed"
                            .formatted(request.sans().size(), maxCount));
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }

    @Override
    public Map<String, List<String>> values() {
        return Map.of("max_count", List.of(Integer.toString(maxCount)));
    }
}
