package dev.assay.adapters.pki;

import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.acme.KeyIdentifiers;
import java.util.Optional;
import org.bouncycastle.asn1.x509.AuthorityKeyIdentifier;
import org.bouncycastle.asn1.x509.Certificate;

/** Reads the authority key identifier of a certificate that is on record. */
public final class AuthorityKeyIdentifiers implements KeyIdentifiers {
    @Override
    public Optional<Bytes> ofAuthority(Bytes certificate) {
        return Optional.ofNullable(AuthorityKeyIdentifier.fromExtensions(Certificate.getInstance(certificate.toArray())
                        .getTBSCertificate()
                        .getExtensions()))
                .map(AuthorityKeyIdentifier::getKeyIdentifierOctets)
                .map(Bytes::of);
    }
}
