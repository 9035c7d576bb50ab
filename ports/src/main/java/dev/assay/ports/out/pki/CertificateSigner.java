package dev.assay.ports.out.pki;

import dev.assay.domain.certificate.Serial;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.text.Bytes;

/** Signs with one CA key. Safe for concurrent use. */
public interface CertificateSigner {

    /** The DER certificate that holds exactly the request. */
    Bytes sign(CertificateRequest request, Serial serial);
}
