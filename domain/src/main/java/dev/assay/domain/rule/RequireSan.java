package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import java.util.List;

/** Requires the request, as it was sent, to hold a SAN. */
public record RequireSan() implements Rule {

    static final RuleType TYPE = new RuleType(
            "require_san",
            "Requires the request, as it was sent, to hold a SAN.",
            List.of(),
            values -> new RequireSan());

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        if (!context.sentWithSan()) {
            findings.add(Field.SANS, "the request has no subject alternative name; at least one is required");
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }
}
