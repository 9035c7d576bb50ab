package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.San;
import dev.assay.domain.text.Printable;
import java.util.List;

/** Refuses wildcards in the Common Name and the SANs. */
public record DisableWildcard() implements Rule {

    static final RuleType TYPE = new RuleType(
            "disable_wildcard",
            "Refuses wildcards in the Common Name and the SANs.",
            List.of(),
            values -> new DisableWildcard());

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        for (San san : request.sans()) {
            refuseStar(san.value(), Field.SANS, findings);
        }
        String freeText = context.freeTextCommonName();
        if (freeText != null) {
            refuseStar(freeText, Field.COMMON_NAME, findings);
        }
    }

    private static void refuseStar(String name, Field field, Findings findings) {
        if (name.indexOf('*') >= 0) {
            findings.add(field, Printable.quoted(name) + " holds a wildcard; list each name in full");
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }
}
