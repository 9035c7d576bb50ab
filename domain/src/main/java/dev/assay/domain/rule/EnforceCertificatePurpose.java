package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Requires exactly one extended key usage. */
public record EnforceCertificatePurpose(Purpose purpose) implements Rule {

    static final RuleType TYPE = new RuleType(
            "enforce_certificate_purpose",
            "Requires exactly one extended key usage.",
            List.of(ValueSpec.choice("purpose", "What the certificate is for.", List.of(Purpose.values()))),
            EnforceCertificatePurpose::from);

    static EnforceCertificatePurpose from(RuleValues values) {
        return new EnforceCertificatePurpose(
                values.required("purpose", word -> Keywords.parse(Purpose.class, "purpose", word)));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        Set<ExtendedKeyUsage> found = request.usages().extended();
        if (found.size() != 1 || !found.contains(purpose.usage())) {
            findings.add(
                    Field.EXTENDED_KEY_USAGE,
                    "the extended_key_usage is %s; a %s certificate has %s and nothing else"
                            .formatted(found, purpose, purpose.usage()));
        }
    }

    /** What a certificate can be confined to. */
    public enum Purpose {
        SERVER(ExtendedKeyUsage.SERVER_AUTH),
        CLIENT(ExtendedKeyUsage.CLIENT_AUTH),
        CODE_SIGNING(ExtendedKeyUsage.CODE_SIGNING),
        EMAIL(ExtendedKeyUsage.EMAIL_PROTECTION);

        private final ExtendedKeyUsage usage;

        Purpose(ExtendedKeyUsage usage) {
            this.usage = usage;
        }

        public ExtendedKeyUsage usage() {
            return usage;
        }

        @Override
        public String toString() {
            return Ascii.fold(name());
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }

    @Override
    public Map<String, List<String>> values() {
        return Map.of("purpose", List.of(purpose.toString()));
    }
}
