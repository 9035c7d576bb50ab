package dev.assay.ports.out.pki;

import dev.assay.domain.certificate.Serial;
import dev.assay.domain.text.Bytes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads OCSP requests, and writes the responses that need no signature (RFC 6960). */
public interface OcspFormat {
    /** A certificate that is asked about, with its CertID as the response must repeat it. */
    record Question(Serial serial, Bytes certId) {}

    /** A request, with at least one question. */
    record Request(List<Question> questions, @Nullable Bytes nonce) {}

    /** Why there is no answer. */
    enum Refusal {
        MALFORMED,
        TRY_LATER,
        UNAUTHORIZED
    }

    /**
     * Reads a DER request.
     *
     * @throws InvalidInputException when it is none, or past a limit
     */
    Request read(byte[] der);

    Bytes write(Refusal refusal);
}
