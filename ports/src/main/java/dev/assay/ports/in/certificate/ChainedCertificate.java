package dev.assay.ports.in.certificate;

import dev.assay.domain.certificate.CertificateStatus;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.ports.in.authority.Keyring;
import java.time.Instant;

/**
 * A certificate as it is handed out.
 *
 * @param chainPem its issuers, without leaf or root
 * @param precertificate whether it was only ever signed for CT logs
 */
public record ChainedCertificate(
        IssuedCertificate certificate, CertificateStatus status, String chainPem, boolean precertificate) {

    /** For a certificate that a built-in CA has just signed. */
    public static ChainedCertificate of(IssuedCertificate certificate, Keyring keyring, Instant now) {
        return new ChainedCertificate(
                certificate,
                certificate.status(now),
                keyring.key(certificate.issuerId()).chainPem(),
                false);
    }
}
