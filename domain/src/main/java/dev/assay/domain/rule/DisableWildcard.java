package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.scope.Name;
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
        for (Name name : context.names()) {
            if (name.hasStar()) {
                refuse(name.value(), Field.SANS, findings);
            }
        }
        String freeText = context.freeTextCommonName();
        if (freeText != null && freeText.indexOf('*') >= 0) {
            refuse(freeText, Field.COMMON_NAME, findings);
        }
    }

    private static void refuse(String name, Field field, Findings findings) {
        findings.add(field, Printable.quoted(name) + " holds a wildcard; list each name in full");
    }

    @Override
    public RuleType type() {
        return TYPE;
    }
}
