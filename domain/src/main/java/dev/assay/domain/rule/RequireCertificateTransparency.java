package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import java.util.List;

/** Requires the order to ask for Certificate Transparency. */
public record RequireCertificateTransparency() implements Rule {

    static final RuleType TYPE = new RuleType(
            "require_certificate_transparency",
            "Requires the order to ask for Certificate Transparency.",
            List.of(),
            values -> new RequireCertificateTransparency());

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        if (!request.certificateTransparency()) {
            findings.add(
                    Field.CERTIFICATE_TRANSPARENCY,
                    "Certificate Transparency is not asked for; set certificate_transparency to true");
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }
}
