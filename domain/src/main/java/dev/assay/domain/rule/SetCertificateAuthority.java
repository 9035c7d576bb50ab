package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.text.Printable;
import java.util.List;
import java.util.Map;

/** Chooses the CA, and refuses the choice of another. */
public record SetCertificateAuthority(String certificateAuthorityId) implements Rule {

    static final RuleType TYPE = new RuleType(
            "set_certificate_authority",
            "Chooses the CA, and refuses the choice of another.",
            List.of(ValueSpec.text("certificate_authority_id", "The id of the CA.")),
            SetCertificateAuthority::from);

    static SetCertificateAuthority from(RuleValues values) {
        return new SetCertificateAuthority(values.required("certificate_authority_id", id -> id));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        if (!context.isSignedBy(certificateAuthorityId)) {
            findings.add(
                    Field.CERTIFICATE_AUTHORITY,
                    "the CA %s was chosen; it must be %s"
                            .formatted(
                                    Printable.quoted(request.issuer().id()), Printable.quoted(certificateAuthorityId)));
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }

    @Override
    public Map<String, List<String>> values() {
        return Map.of("certificate_authority_id", List.of(certificateAuthorityId));
    }
}
