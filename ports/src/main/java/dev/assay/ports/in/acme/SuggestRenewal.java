package dev.assay.ports.in.acme;

import dev.assay.domain.acme.RenewalId;
import dev.assay.domain.acme.RenewalWindow;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.out.acme.KeyIdentifiers;
import dev.assay.ports.out.store.CertificateStore;
import java.util.Optional;

/** Renewal information (RFC 9773), for anyone who can name a certificate. */
public final class SuggestRenewal {
    private final CertificateStore certificates;
    private final KeyIdentifiers keyIdentifiers;

    public SuggestRenewal(CertificateStore certificates, KeyIdentifiers keyIdentifiers) {
        this.certificates = certificates;
        this.keyIdentifiers = keyIdentifiers;
    }

    public RenewalWindow windowOf(RenewalId id) {
        return find(id).map(certificate -> RenewalWindow.of(certificate.validity(), certificate.revocation()))
                .orElseThrow(() -> RefusedException.notFound("certificate", id.toString()));
    }

    Optional<IssuedCertificate> find(RenewalId id) {
        return certificates
                .find(id.serial())
                .filter(found -> keyIdentifiers.ofAuthority(found.der()).equals(Optional.of(id.keyIdentifier())));
    }
}
