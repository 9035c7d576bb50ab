package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.scope.Name;
import java.util.List;

/** Refuses e-mail addresses, also when written as a DNS name. */
public record BlockEmailInSan() implements Rule {

    static final RuleType TYPE = new RuleType(
            "block_email_in_san",
            "Refuses e-mail addresses, also when written as a DNS name.",
            List.of(),
            values -> new BlockEmailInSan());

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        for (Name name : context.names()) {
            if (name.isMailbox()) {
                findings.add(Field.SANS, name.quoted() + " is an e-mail address; none is allowed");
            }
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }
}
