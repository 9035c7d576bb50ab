package dev.assay.adapters.http.api;

import dev.assay.domain.certificate.CertificateStatus;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.request.San;
import dev.assay.ports.in.certificate.ChainedCertificate;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A certificate in JSON. */
record CertificateView(
        String serial,
        CertificateStatus status,
        String subject,
        List<String> names,
        String keyAlgorithm,
        String certificateAuthority,
        @Nullable UUID orderId,
        PartyView requestedBy,
        Instant notBefore,
        Instant notAfter,
        @Nullable Revocation revocation,
        boolean precertificate,
        String pem,
        String chainPem) {

    static CertificateView of(ChainedCertificate chained) {
        IssuedCertificate certificate = chained.certificate();
        return new CertificateView(
                certificate.serial().hex(),
                chained.status(),
                certificate.subject(),
                certificate.names().stream().map(San::value).toList(),
                certificate.keyKind(),
                certificate.caId(),
                certificate.orderId(),
                PartyView.of(certificate.requestedBy()),
                certificate.validity().notBefore(),
                certificate.validity().notAfter(),
                certificate.revocation(),
                chained.precertificate(),
                certificate.pem(),
                chained.chainPem());
    }
}
