package dev.assay.ports.out.pki;

import dev.assay.domain.certificate.Serial;
import dev.assay.domain.certificate.StatusUrls;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.text.Bytes;
import org.jspecify.annotations.Nullable;

/** Signs with one CA key. Safe for concurrent use. */
public interface CertificateSigner {

    /** The DER certificate that holds exactly the request. */
    Bytes sign(CertificateRequest request, Serial serial, @Nullable StatusUrls status);

    /** The same, with no word of where its status can be found. */
    default Bytes sign(CertificateRequest request, Serial serial) {
        return sign(request, serial, null);
    }
}
