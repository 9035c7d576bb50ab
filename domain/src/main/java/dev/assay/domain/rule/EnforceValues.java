package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Fixes subject fields, and fills them in when they are empty. */
public record EnforceValues(Subject subject) implements Rule {

    static final RuleType TYPE = new RuleType(
            "enforce_values",
            "Fixes subject fields, and fills them in when they are empty.",
            List.of(
                    ValueSpec.text("organization", "The organization (O).").optional(),
                    ValueSpec.text("organizational_unit", "The organizational unit (OU).")
                            .optional(),
                    ValueSpec.text("country", "The country (C), as an ISO 3166-1 two-letter code.")
                            .optional(),
                    ValueSpec.text("state", "The state or province (ST).").optional(),
                    ValueSpec.text("locality", "The locality (L).").optional()),
            EnforceValues::from);

    static EnforceValues from(RuleValues values) {
        List<Subject.Attribute> attributes = new ArrayList<>();
        for (SubjectField field : EnumSet.complementOf(EnumSet.of(SubjectField.COMMON_NAME))) {
            values.optional(field.toString(), text -> attribute(field, text)).ifPresent(attributes::add);
        }
        if (attributes.isEmpty()) {
            throw values.invalid(null, "at least one of these values is needed: " + String.join(", ", TYPE.keys()));
        }
        return new EnforceValues(new Subject(attributes));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        for (Subject.Attribute wanted : subject.attributes()) {
            boolean present = false;
            for (Subject.Attribute found : request.subject().attributes()) {
                if (found.field() != wanted.field()) {
                    continue;
                }
                present = true;
                if (!isSameText(found.value(), wanted.value())) {
                    report(wanted, Printable.quoted(found.value()), findings);
                }
            }
            // Only a certificate that exists already gets here unfilled.
            if (!present) {
                report(wanted, "missing", findings);
            }
        }
    }

    /**
     * A letter with an accent is the same letter, whether it was saved as one character or as two. A look-alike that
     * normalising would replace, such as the Kelvin sign, is in neither form.
     */
    private static boolean isSameText(String one, String other) {
        return one.equals(other) || isDecomposed(one, other) || isDecomposed(other, one);
    }

    private static boolean isDecomposed(String decomposed, String composed) {
        return Normalizer.normalize(decomposed, Normalizer.Form.NFC).equals(composed)
                && Normalizer.normalize(composed, Normalizer.Form.NFD).equals(decomposed);
    }

    private static void report(Subject.Attribute wanted, String found, Findings findings) {
        findings.add(
                Field.of(wanted.field()),
                "the %s is %s; it must be %s".formatted(wanted.field(), found, Printable.quoted(wanted.value())));
    }

    private static Subject.Attribute attribute(SubjectField field, String text) {
        if (field == SubjectField.COUNTRY) {
            String code = Ascii.isAscii(text) ? text.toUpperCase(Locale.ROOT) : text;
            if (!Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(code)) {
                throw new InvalidInputException(
                        Printable.quoted(text) + " is not an ISO 3166-1 two-letter code, such as GB or US");
            }
            return new Subject.Attribute(field, code);
        }
        String fault = field.faultIn(text);
        if (fault != null) {
            throw new InvalidInputException(fault);
        }
        return new Subject.Attribute(field, text);
    }

    @Override
    public RuleType type() {
        return TYPE;
    }

    @Override
    public Map<String, List<String>> values() {
        return subject.attributes().stream()
                .collect(Collectors.toMap(
                        attribute -> attribute.field().toString(), attribute -> List.of(attribute.value())));
    }
}
