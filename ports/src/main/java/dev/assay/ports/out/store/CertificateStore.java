package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.CertificateStatus;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Serial;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every certificate that was signed. */
public interface CertificateStore {

    /**
     * Narrows a list; a null matches everything.
     *
     * @param owner a {@link Party#key()}; when null, the server's own certificates are left out
     * @param search part of a name, subject, serial or requester's name
     */
    record Filter(
            @Nullable String owner,
            @Nullable String search,
            @Nullable CertificateStatus status,
            @Nullable Instant expiresBefore) {
        public static final Filter ALL = new Filter(null, null, null, null);

        public Filter ownedBy(String key) {
            return new Filter(key, search, status, expiresBefore);
        }
    }

    /** Records a certificate that belongs to no order. */
    void add(IssuedCertificate certificate, AuditEvent event);

    Optional<IssuedCertificate> find(Serial serial);

    /** Newest first. */
    Page<IssuedCertificate> list(Filter filter, Instant now, PageRequest page);
}
