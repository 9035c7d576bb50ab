package dev.assay.ports.in.platform;

import dev.assay.domain.bridge.BridgeRef;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.key.SubjectKey;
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

/** An order that has no key yet. */
public record PlatformRequest(
        Subject subject,
        List<San> sans,
        Usages usages,
        KeyAlgorithm algorithm,
        OrderOptions options,
        @Nullable Serial renews,
        @Nullable BridgeRef bridge) {

    public PlatformRequest {
        sans = List.copyOf(sans);
    }

    /** What a CSR made with the key would ask. The server holds the key, so there is no signature to doubt. */
    Submission withKey(SubjectKey key) {
        Csr csr = new Csr(subject, sans, key, usages, digest(), true, Csr.Extras.NONE);
        return new Submission(csr, options, KeySource.PLATFORM, renews, bridge);
    }

    /** Whether the submission is this request, with some key of its kind. */
    boolean ledTo(Submission submission) {
        SubjectKey key = submission.csr().key();
        return key.kind().equals(algorithm.toString()) && withKey(key).equals(submission);
    }

    private Digest digest() {
        return switch (algorithm) {
            case EC_P256, RSA_2048, RSA_3072, RSA_4096 -> Digest.SHA256;
            case EC_P384 -> Digest.SHA384;
            case EC_P521, ED25519 -> Digest.SHA512;
        };
    }
}
