package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.San;
import dev.assay.domain.scope.Name;
import java.util.List;

/** Refuses DNS names outside the policy's domains. */
public record BlockOtherDomains() implements Rule {

    static final RuleType TYPE = new RuleType(
            "block_other_domains",
            "Refuses DNS names outside the policy's domains.",
            List.of(),
            values -> new BlockOtherDomains());

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        for (Name name : context.names()) {
            if (name.kind() == San.Kind.DNS && !context.scope().contains(name)) {
                findings.add(
                        Field.SANS,
                        "%s reaches outside the policy's domains: %s".formatted(name.quoted(), context.scope()));
            }
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }
}
