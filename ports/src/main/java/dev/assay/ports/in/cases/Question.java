package dev.assay.ports.in.cases;

import dev.assay.domain.identifier.Identifier;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.Usages;
import dev.assay.domain.text.Bytes;
import java.util.List;

/** What a case asks. */
public sealed interface Question {

    /** A request for a certificate. */
    sealed interface Request extends Question {
        OrderOptions options();
    }

    /** A request in plain fields, which stand for a well-signed CSR with a sound key of that kind. */
    record Fields(Subject subject, List<San> sans, KeyAlgorithm key, Usages usages, OrderOptions options)
            implements Request {}

    /** A request with a real CSR, both as it was saved and as it reads. */
    record SavedCsr(Bytes saved, Csr csr, OrderOptions options) implements Request {}

    /** Identifiers for the name checks alone, which take them exactly as they are. */
    record Identifiers(List<Identifier> identifiers) implements Question {}
}
