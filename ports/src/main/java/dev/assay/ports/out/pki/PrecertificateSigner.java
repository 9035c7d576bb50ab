package dev.assay.ports.out.pki;

import dev.assay.domain.certificate.Serial;
import dev.assay.domain.certificate.SignedTimestamp;
import dev.assay.domain.certificate.StatusUrls;
import dev.assay.domain.certificate.TransparencyLog;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.text.Bytes;
import java.util.List;

/** Signs with one CA key for Certificate Transparency (RFC 6962). Safe for concurrent use. */
public interface PrecertificateSigner {
    /** The certificate that holds exactly the request, poisoned so that nothing accepts it. */
    Bytes signPrecertificate(CertificateRequest request, Serial serial, StatusUrls status);

    /** Whether the log signed the timestamp for this precertificate. */
    boolean verifies(SignedTimestamp timestamp, TransparencyLog log, Bytes precertificate);

    /** The precertificate, with the timestamps in place of its poison. */
    Bytes signFinal(Bytes precertificate, List<SignedTimestamp> timestamps);
}
