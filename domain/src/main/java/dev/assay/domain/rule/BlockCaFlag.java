package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.KeyUsage;
import java.util.List;

/** Refuses certificates that could sign others. */
public record BlockCaFlag() implements Rule {

    static final RuleType TYPE = new RuleType(
            "block_ca_flag", "Refuses certificates that could sign others.", List.of(), values -> new BlockCaFlag());

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        if (request.usages().ca() || request.usages().key().contains(KeyUsage.KEY_CERT_SIGN)) {
            findings.add(
                    Field.BASIC_CONSTRAINTS,
                    "CA:TRUE or keyCertSign is asked for; only end-entity certificates are allowed");
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }
}
