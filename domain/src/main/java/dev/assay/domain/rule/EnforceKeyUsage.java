package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.Usages;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Requires key usages and extended key usages; more are fine. */
public record EnforceKeyUsage(Usages required) implements Rule {

    static final RuleType TYPE = new RuleType(
            "enforce_key_usage",
            "Requires key usages and extended key usages; more are fine.",
            List.of(
                    ValueSpec.choices("key_usage", "Key usages that must be present.", List.of(KeyUsage.values())),
                    ValueSpec.choices(
                            "extended_key_usage",
                            "Extended key usages that must be present.",
                            List.of(ExtendedKeyUsage.values()))),
            EnforceKeyUsage::from);

    static EnforceKeyUsage from(RuleValues values) {
        Set<KeyUsage> key = values.setOf("key_usage", KeyUsage::parse);
        Set<ExtendedKeyUsage> extended = values.setOf("extended_key_usage", ExtendedKeyUsage::parse);
        if (key.isEmpty() && extended.isEmpty()) {
            throw values.invalid(null, "key_usage or extended_key_usage must list at least one usage");
        }
        return new EnforceKeyUsage(new Usages(key, extended, false));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        require(required.key(), request.usages().key(), Field.KEY_USAGE, findings);
        require(required.extended(), request.usages().extended(), Field.EXTENDED_KEY_USAGE, findings);
    }

    private static <T> void require(Set<T> wanted, Set<T> found, Field field, Findings findings) {
        for (T usage : wanted) {
            if (!found.contains(usage)) {
                findings.add(field, "the %s is %s; it must include %s".formatted(field, found, usage));
            }
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }

    @Override
    public Map<String, List<String>> values() {
        return Map.of(
                "key_usage",
                required.key().stream().map(KeyUsage::toString).toList(),
                "extended_key_usage",
                required.extended().stream().map(ExtendedKeyUsage::toString).toList());
    }
}
