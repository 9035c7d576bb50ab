package dev.assay.domain.decision;

import dev.assay.domain.identifier.NameCode;
import dev.assay.domain.rule.Field;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.text.Ascii;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The refusals that need no policy, beside those of {@link NameCode}. All are hard. */
public enum BaselineCode {
    BAD_CSR_SIGNATURE,
    WEAK_KEY,
    COMPROMISED_KEY,
    NO_NAMES,
    TOO_MANY_NAMES,
    MULTIPLE_COMMON_NAMES,
    UNSUPPORTED_NAME,
    INVALID_URI,
    INVALID_SUBJECT,
    NOT_GRANTED,
    NO_POLICY,
    UNKNOWN_CERTIFICATE_AUTHORITY,
    EXPIRED_CERTIFICATE_AUTHORITY,
    PATH_LENGTH_EXCEEDED,
    INTERNAL_ERROR,
    REVOKED_CERTIFICATE_AUTHORITY,
    OUTSIDE_CA_CONSTRAINTS;

    /** Every code of a violation that is not a rule's type, the codes of names included. */
    public static List<String> all() {
        return Stream.concat(Arrays.stream(values()), Arrays.stream(NameCode.values()))
                .map(String::valueOf)
                .toList();
    }

    public Violation at(Field field, String message) {
        return new Violation(toString(), null, Mode.HARD, field.toString(), message);
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
