package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.San;
import dev.assay.domain.scope.Name;
import java.util.List;

/** Refuses IP addresses, also when written as a DNS name or as the host of a URI. */
public record BlockIpInSan() implements Rule {

    static final RuleType TYPE = new RuleType(
            "block_ip_in_san",
            "Refuses IP addresses, also when written as a DNS name or as the host of a URI.",
            List.of(),
            values -> new BlockIpInSan());

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        for (Name name : context.names()) {
            if (name.kind() == San.Kind.IP || name.address() != null) {
                findings.add(Field.SANS, name.quoted() + " names an IP address; none is allowed");
            }
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }
}
