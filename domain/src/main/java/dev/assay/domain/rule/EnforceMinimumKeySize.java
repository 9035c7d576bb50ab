package dev.assay.domain.rule;

import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.CertificateRequest;
import java.util.List;
import java.util.Map;

/** Requires a key at least as strong as an RSA key of some size. */
public record EnforceMinimumKeySize(int minimumBits) implements Rule {

    static final RuleType TYPE = new RuleType(
            "enforce_minimum_key_size",
            "Requires a key at least as strong as an RSA key of some size.",
            List.of(ValueSpec.number(
                    "minimum_bits",
                    "The least strength in RSA bits. P-256 and Ed25519 count as 3072, P-384 as 7680, P-521 as 15360.")),
            EnforceMinimumKeySize::from);

    static EnforceMinimumKeySize from(RuleValues values) {
        return new EnforceMinimumKeySize(values.positiveInt("minimum_bits", 15_360));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        int strength = strength(request.key());
        if (strength < minimumBits) {
            findings.add(
                    Field.KEY,
                    "the %s key has a strength of %d RSA bits; at least %d are required"
                            .formatted(request.key().kind(), strength, minimumBits));
        }
    }

    /** The comparable strengths of NIST SP 800-57 part 1. */
    private static int strength(SubjectKey key) {
        if (key instanceof SubjectKey.Rsa rsa) {
            return rsa.modulus().bitLength();
        }
        if (key instanceof SubjectKey.Ec ec) {
            return switch (ec.curve()) {
                case P256 -> 3072;
                case P384 -> 7680;
                case P521 -> 15_360;
            };
        }
        return key instanceof SubjectKey.Ed25519 ? 3072 : 0;
    }

    @Override
    public RuleType type() {
        return TYPE;
    }

    @Override
    public Map<String, List<String>> values() {
        return Map.of("minimum_bits", List.of(Integer.toString(minimumBits)));
    }
}
