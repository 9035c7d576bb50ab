package dev.assay.ports.in.cases;

import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.text.Ascii;
import java.util.Collection;
import java.util.List;

/** The parts of an answer that a case may pin down. Each is a set of words. */
public enum Aspect {
    OUTCOME,
    CODES,
    POLICIES,
    APPLIED,
    ACTION,
    COMMON_NAME,
    ORGANIZATION,
    ORGANIZATIONAL_UNIT,
    COUNTRY,
    STATE,
    LOCALITY,
    SANS,
    KEY_USAGE,
    EXTENDED_KEY_USAGE,
    VALIDITY_DAYS,
    CERTIFICATE_AUTHORITY,
    DIGEST;

    /** Whether the decision alone tells it, without the request that would be signed. */
    public boolean isOfDecision() {
        return compareTo(APPLIED) <= 0;
    }

    Collection<?> of(Decision decision) {
        return switch (this) {
            case OUTCOME -> List.of(decision.outcome());
            case CODES -> decision.violations().stream().map(Violation::code).toList();
            case POLICIES -> decision.policies();
            case APPLIED -> decision.applied().keySet();
            default -> throw new IllegalArgumentException("a decision does not tell the " + this);
        };
    }

    Collection<?> of(Evaluation evaluation) {
        CertificateRequest request = evaluation.request();
        return switch (this) {
            case OUTCOME, CODES, POLICIES, APPLIED -> of(evaluation.decision());
            case ACTION -> List.of(evaluation.action());
            case COMMON_NAME, ORGANIZATION, ORGANIZATIONAL_UNIT, COUNTRY, STATE, LOCALITY ->
                request.subject().values(SubjectField.valueOf(name()));
            case SANS -> request.sans();
            case KEY_USAGE -> request.usages().key();
            case EXTENDED_KEY_USAGE -> request.usages().extended();
            case VALIDITY_DAYS -> List.of(request.validityDays());
            case CERTIFICATE_AUTHORITY -> List.of(request.issuer().name());
            case DIGEST -> List.of(request.digest());
        };
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
