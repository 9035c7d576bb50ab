package dev.assay.domain.certificate;

import dev.assay.domain.access.Party;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Pem;
import dev.assay.domain.text.Sha256;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A certificate on record.
 *
 * @param orderId null for the server's own certificate, which nobody orders
 * @param issuerId the {@link IssuerKey} that signed it, or an {@link #upstreamIssuerId}
 * @param subject its distinguished name, for people to read
 */
public record IssuedCertificate(
        Serial serial,
        @Nullable UUID orderId,
        Party requestedBy,
        String caId,
        String issuerId,
        String subject,
        List<San> names,
        String keyKind,
        String keyFingerprint,
        Validity validity,
        Bytes der,
        @Nullable Revocation revocation) {

    private static final String UPSTREAM = "upstream-";

    public IssuedCertificate {
        names = List.copyOf(names);
    }

    /** The record of a request that has just been signed. */
    public static IssuedCertificate of(
            CertificateRequest request,
            Serial serial,
            Bytes der,
            String issuerId,
            Party requestedBy,
            @Nullable UUID orderId) {
        return new IssuedCertificate(
                serial,
                orderId,
                requestedBy,
                request.issuer().id(),
                issuerId,
                request.subject().toString(),
                request.sans(),
                request.key().kind(),
                request.key().fingerprint(),
                request.validity(),
                der,
                null);
    }

    /** Stands for the issuers that an upstream CA sent. */
    public static String upstreamIssuerId(String chainPem) {
        return UPSTREAM + Sha256.hex(chainPem);
    }

    public boolean fromUpstream() {
        return issuerId.startsWith(UPSTREAM);
    }

    /** The record of a precertificate, once its final certificate is signed. */
    public IssuedCertificate withDer(Bytes signed) {
        return new IssuedCertificate(
                serial,
                orderId,
                requestedBy,
                caId,
                issuerId,
                subject,
                names,
                keyKind,
                keyFingerprint,
                validity,
                signed,
                revocation);
    }

    public CertificateStatus status(Instant now) {
        if (revocation != null) {
            return CertificateStatus.REVOKED;
        }
        return now.isAfter(validity.notAfter()) ? CertificateStatus.EXPIRED : CertificateStatus.VALID;
    }

    public String pem() {
        return Pem.certificates(List.of(der));
    }
}
