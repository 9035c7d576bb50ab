package dev.assay.ports.out.pki;

import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.text.Bytes;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Signs CRLs and OCSP responses with one CA key. Safe for concurrent use. */
public interface StatusSigner {
    /**
     * What a CRL says.
     *
     * @param scope the distribution points whose certificates it covers; none when it covers all
     */
    record Crl(
            BigInteger number,
            Instant thisUpdate,
            Instant nextUpdate,
            List<String> scope,
            Map<Serial, Revocation> revoked) {}

    /** The status of one certificate: unknown unless it was issued, and then good unless it was revoked. */
    record Answer(
            OcspFormat.Question question,
            boolean issued,
            @Nullable Revocation revocation) {}

    Bytes signCrl(Crl crl);

    /** Whether the question is about a certificate from this key. */
    boolean isAskedBy(OcspFormat.Question question);

    Bytes signOcsp(List<Answer> answers, @Nullable Bytes nonce, Instant thisUpdate, Instant nextUpdate);
}
