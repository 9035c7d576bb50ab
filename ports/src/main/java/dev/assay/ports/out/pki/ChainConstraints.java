package dev.assay.ports.out.pki;

import dev.assay.domain.decision.Violation;
import dev.assay.domain.request.CertificateRequest;
import java.util.Optional;

/** The name constraints and extended key usages that bind what a CA signs. Safe for concurrent use. */
public interface ChainConstraints {

    /** The first thing in a well-formed request for which verifiers would refuse its certificate. */
    Optional<Violation> check(CertificateRequest request);
}
