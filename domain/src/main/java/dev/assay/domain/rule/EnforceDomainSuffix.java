package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.scope.Domains;
import dev.assay.domain.scope.Name;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.util.List;
import java.util.Map;

/** Requires every name to end in a suffix. */
public record EnforceDomainSuffix(String suffix) implements Rule {

    static final RuleType TYPE = new RuleType(
            "enforce_domain_suffix",
            "Requires every name to end in a suffix.",
            List.of(ValueSpec.text(
                    "suffix", "The suffix, in whole labels. With a leading dot, the domain itself is refused.")),
            EnforceDomainSuffix::from);

    static EnforceDomainSuffix from(RuleValues values) {
        return new EnforceDomainSuffix(values.required("suffix", EnforceDomainSuffix::clean));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        for (Name name : context.names()) {
            if (!endsInSuffix(name)) {
                findings.add(Field.SANS, "%s is not a name that ends in %s".formatted(name.quoted(), suffix));
            }
        }
        String freeText = context.freeTextCommonName();
        if (freeText != null) {
            findings.add(
                    Field.COMMON_NAME,
                    "the Common Name %s is not a name that ends in %s".formatted(Printable.quoted(freeText), suffix));
        }
    }

    private boolean endsInSuffix(Name name) {
        String domain = name.domain();
        if (domain == null) {
            return false;
        }
        return suffix.startsWith(".") ? domain.endsWith(suffix) : Domains.isAtOrBelow(domain, suffix);
    }

    private static String clean(String typed) {
        if (typed.startsWith("*.")) {
            throw new InvalidInputException(
                    "a suffix holds no wildcard; write " + Printable.quoted(typed.substring(1)));
        }
        return typed.startsWith(".") ? "." + Domains.parse(typed.substring(1)) : Domains.parse(typed);
    }

    @Override
    public RuleType type() {
        return TYPE;
    }

    @Override
    public Map<String, List<String>> values() {
        return Map.of("suffix", List.of(suffix));
    }
}
