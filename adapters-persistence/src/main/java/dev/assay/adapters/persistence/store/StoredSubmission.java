package dev.assay.adapters.persistence.store;

import dev.assay.domain.bridge.BridgeRef;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.order.KeySource;
import dev.assay.domain.order.Submission;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.Usages;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored form of a submission: all that is needed to decide on it again, with no CSR to parse. */
record StoredSubmission(
        List<Subject.Attribute> subject,
        List<String> sans,
        StoredKey key,
        Usages usages,
        Digest digest,
        boolean signatureValid,
        Csr.Extras extras,
        OrderOptions options,
        KeySource keySource,
        @Nullable String renews,
        @Nullable BridgeRef bridge) {

    static StoredSubmission of(Submission submission) {
        Csr csr = submission.csr();
        Serial renews = submission.renews();
        return new StoredSubmission(
                csr.subject().attributes(),
                csr.sans().stream().map(San::toString).toList(),
                StoredKey.of(csr.key()),
                csr.usages(),
                csr.digest(),
                csr.signatureValid(),
                csr.extras(),
                submission.options(),
                submission.keySource(),
                renews == null ? null : renews.hex(),
                submission.bridge());
    }

    Submission toSubmission() {
        List<San> names = sans.stream().map(San::parse).toList();
        Csr csr = new Csr(new Subject(subject), names, key.toKey(), usages, digest, signatureValid, extras);
        return new Submission(csr, options, keySource, renews == null ? null : new Serial(renews), bridge);
    }
}
