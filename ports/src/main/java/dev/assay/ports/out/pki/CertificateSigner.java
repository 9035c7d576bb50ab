package dev.assay.ports.out.pki;

import dev.assay.domain.certificate.Serial;
import dev.assay.domain.certificate.StatusUrls;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.text.Bytes;
import org.jspecify.annotations.Nullable;

/** Signs with one CA key. Safe for concurrent use. */
public interface CertificateSigner {

    /** The DER certificate that holds exactly the request. Without URLs, it does not say where its status is found. */
    Bytes sign(CertificateRequest request, Serial serial, @Nullable StatusUrls status);
}
