package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.text.Printable;
import java.util.List;
import java.util.Map;

/** Requires the signing CA to have a certain name. */
public record EnforceIntegrationCa(String integrationCa) implements Rule {

    static final RuleType TYPE = new RuleType(
            "enforce_integration_ca",
            "Requires the signing CA to have a certain name.",
            List.of(ValueSpec.text("integration_ca", "The name of the CA; case matters.")),
            EnforceIntegrationCa::from);

    static EnforceIntegrationCa from(RuleValues values) {
        return new EnforceIntegrationCa(values.required("integration_ca", name -> name));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        if (!request.issuer().name().equals(integrationCa)) {
            findings.add(
                    Field.CERTIFICATE_AUTHORITY,
                    "the CA is %s; it must be %s"
                            .formatted(Printable.quoted(request.issuer().name()), Printable.quoted(integrationCa)));
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }

    @Override
    public Map<String, List<String>> values() {
        return Map.of("integration_ca", List.of(integrationCa));
    }
}
