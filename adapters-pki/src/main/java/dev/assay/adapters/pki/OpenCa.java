package dev.assay.adapters.pki;

import dev.assay.domain.certificate.Serial;
import dev.assay.domain.certificate.SignedTimestamp;
import dev.assay.domain.certificate.StatusUrls;
import dev.assay.domain.certificate.TransparencyLog;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.out.pki.CaMaterial;
import dev.assay.ports.out.pki.CertificateSigner;
import dev.assay.ports.out.pki.PrecertificateSigner;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A CA whose key is ready to sign. It refuses what no verifier would accept, and changes nothing in a request. */
final class OpenCa implements CertificateSigner, PrecertificateSigner {
    private final X509 certificate;
    private final SigningKey key;
    private final CertificateWriter writer;
    private final Instant notAfter;

    /** How many more CAs the chain allows below this one. */
    private final int room;

    OpenCa(CaMaterial material) {
        List<X509> chain = material.chain().stream().map(X509::of).toList();
        certificate = chain.get(0);
        key = new SigningKey(material.privateKey());
        if (!key.publicKey().equals(certificate.key())) {
            throw new InvalidInputException("the private key is not that of the CA " + certificate.name());
        }
        writer = new CertificateWriter(key, certificate.subjectBytes());
        notAfter = certificate.parsed().validity().notAfter();
        room = Chains.room(chain);
    }

    @Override
    public Bytes sign(CertificateRequest request, Serial serial, @Nullable StatusUrls status) {
        return write(request, serial, profile(request, status));
    }

    @Override
    public Bytes signPrecertificate(CertificateRequest request, Serial serial, StatusUrls status) {
        Profile profile = profile(request, status);
        profile.poison();
        return write(request, serial, profile);
    }

    @Override
    public boolean verifies(SignedTimestamp timestamp, TransparencyLog log, Bytes precertificate) {
        return Timestamps.verifies(
                timestamp, log.key(), new Signed(precertificate.toArray()).body(), certificate.keyBytes());
    }

    @Override
    public Bytes signFinal(Bytes precertificate, List<SignedTimestamp> timestamps) {
        Signed signed = new Signed(precertificate.toArray());
        if (!signed.isSignedBy(certificate.key())) {
            throw new IllegalArgumentException("refusing to sign for a precertificate that this CA did not sign");
        }
        return key.sign(Timestamps.embed(signed.body(), timestamps), key.scheme(signed.digest()));
    }

    private Profile profile(CertificateRequest request, @Nullable StatusUrls status) {
        if (request.key() instanceof SubjectKey.Unsupported unsupported) {
            throw new IllegalArgumentException("refusing to sign: " + unsupported.reason());
        }
        if (request.validity().notAfter().isAfter(notAfter)) {
            throw new IllegalArgumentException("refusing to sign a certificate that outlives its issuer");
        }
        if (request.subject().attributes().isEmpty() && request.sans().isEmpty()) {
            throw new IllegalArgumentException("refusing to sign a certificate that names nobody");
        }
        if (request.usages().ca()) {
            requireRoomFor(request.subject());
        } else if (request.nameConstraints() != null || request.usages().key().contains(KeyUsage.KEY_CERT_SIGN)) {
            throw new InvalidInputException("keyCertSign and name constraints need CA:TRUE in the basic constraints");
        }
        Profile profile = Profile.of(request, certificate.keyIdentifier());
        if (status != null) {
            profile.addOcsp(status.ocsp());
            addCrl(profile, status.crl());
        }
        return profile;
    }

    private Bytes write(CertificateRequest request, Serial serial, Profile profile) {
        return writer.write(serial, request.subject(), request.key(), request.validity(), profile, request.digest());
    }

    /** The certificate of an issuing CA, which ends no later than this one. */
    Bytes signIssuing(Subject subject, SubjectKey key, Validity validity, Serial serial, @Nullable String crlUrl) {
        requireRoomFor(subject);
        Profile profile = Profile.ofAuthority(key, Math.min(1, room - 1), certificate.keyIdentifier());
        addCrl(profile, crlUrl);
        return writer.write(serial, subject, key, validity.cutAt(notAfter), profile, null);
    }

    static void requireNamed(Subject authority) {
        if (authority.attributes().isEmpty()) {
            throw new InvalidInputException("a CA certificate needs a subject, such as a Common Name");
        }
    }

    /** Verifiers refuse the CRL of an imported CA that lacks cRLSign, so none is named. */
    private void addCrl(Profile profile, @Nullable String url) {
        if (url != null && certificate.mayUse(KeyUsage.CRL_SIGN)) {
            profile.addCrl(url);
        }
    }

    private void requireRoomFor(Subject authority) {
        requireNamed(authority);
        if (room < 1) {
            throw new InvalidInputException(
                    "the CA " + certificate.name() + " may not sign another CA: its path length does not allow it");
        }
    }
}
