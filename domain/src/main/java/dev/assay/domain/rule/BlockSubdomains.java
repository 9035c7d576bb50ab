package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.scope.Name;
import dev.assay.domain.scope.Scope;
import java.util.List;

/** Refuses names below the policy's domains, unless the policy lists them too. */
public record BlockSubdomains() implements Rule {

    static final RuleType TYPE = new RuleType(
            "block_subdomains",
            "Refuses names below the policy's domains, unless the policy lists them too.",
            List.of(),
            values -> new BlockSubdomains());

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        Scope scope = context.scope();
        for (Name name : context.names()) {
            if (!scope.lists(name) && scope.liesAbove(name)) {
                findings.add(
                        Field.SANS,
                        "%s is a subdomain; the policy allows only what it lists: %s".formatted(name.quoted(), scope));
            }
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }
}
