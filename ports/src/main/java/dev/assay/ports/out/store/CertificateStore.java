package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.CertificateStatus;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Serial;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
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
        /** As openssl or a browser prints one. It has more groups than any IPv6 address. */
        private static final Pattern PRINTED_SERIAL =
                Pattern.compile("serial=\\p{XDigit}{1,64}|(\\p{XDigit}{2}[: ]){8,31}\\p{XDigit}{2}");

        public static final Filter ALL = new Filter(null, null, null, null);

        public Filter {
            search = search != null && PRINTED_SERIAL.matcher(search).matches()
                    ? Serial.parse(search).hex()
                    : search;
        }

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
