package dev.assay.domain.rule;

import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;
import java.util.List;
import java.util.Map;

/** Requires one kind of key. */
public record EnforceAlgorithm(Algorithm algorithm) implements Rule {

    static final RuleType TYPE = new RuleType(
            "enforce_algorithm",
            "Requires one kind of key.",
            List.of(ValueSpec.choice(
                    "algorithm", "The kind of key. Ed25519 passes only any.", List.of(Algorithm.values()))),
            EnforceAlgorithm::from);

    static EnforceAlgorithm from(RuleValues values) {
        return new EnforceAlgorithm(
                values.required("algorithm", word -> Keywords.parse(Algorithm.class, "algorithm", word)));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        boolean allowed = switch (algorithm) {
            case RSA -> request.key() instanceof SubjectKey.Rsa;
            case ECDSA -> request.key() instanceof SubjectKey.Ec;
            case ANY -> true;
        };
        if (!allowed) {
            findings.add(
                    Field.KEY,
                    "the key is %s; it must be an %s key"
                            .formatted(request.key().kind(), algorithm));
        }
    }

    /** The kinds of key that a policy can ask for. */
    public enum Algorithm {
        RSA,
        ECDSA,
        ANY;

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
        return Map.of("algorithm", List.of(algorithm.toString()));
    }
}
