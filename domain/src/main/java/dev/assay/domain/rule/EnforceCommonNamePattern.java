package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.San;
import dev.assay.domain.text.Printable;
import java.util.List;
import java.util.Map;

/** Requires the Common Name, or without one each DNS name, to match a pattern. */
public record EnforceCommonNamePattern(NamePattern pattern) implements Rule {

    static final RuleType TYPE = new RuleType(
            "enforce_common_name_pattern",
            "Requires the Common Name, or without one each DNS name, to match a pattern.",
            List.of(ValueSpec.text(
                    "pattern", "A regular expression in RE2 syntax. It must match the whole name; case is ignored.")),
            EnforceCommonNamePattern::from);

    static EnforceCommonNamePattern from(RuleValues values) {
        return new EnforceCommonNamePattern(values.required("pattern", NamePattern::compile));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        String commonName = request.subject().commonName();
        if (commonName != null) {
            match(commonName, Field.COMMON_NAME, findings);
            return;
        }
        for (San san : request.sans()) {
            if (san.kind() == San.Kind.DNS) {
                match(san.value(), Field.SANS, findings);
            }
        }
    }

    private void match(String name, Field field, Findings findings) {
        if (!pattern.matches(name)) {
            findings.add(
                    field,
                    "%s does not match the pattern %s"
                            .formatted(Printable.quoted(name), Printable.of(pattern.toString())));
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }

    @Override
    public Map<String, List<String>> values() {
        return Map.of("pattern", List.of(pattern.toString()));
    }
}
