package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationUrls;
import dev.assay.domain.certificate.Serial;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Revocations, and the keys that are banned as compromised. */
public interface RevocationStore {
    /**
     * Revokes a certificate and, for key compromise, bans its key. One that is revoked already keeps its date, and
     * takes no new reason but key compromise.
     *
     * @return false when that changed nothing
     */
    boolean revoke(IssuedCertificate certificate, Revocation revocation, AuditEvent event);

    /** Revokes those that are not revoked yet, under one audit entry. */
    void revokeAll(List<IssuedCertificate> certificates, Revocation revocation, AuditEvent event);

    /** A key's certificates that are neither revoked nor expired, in the order of their serials. */
    List<IssuedCertificate> liveUnder(String issuerId, Instant now, @Nullable Serial after, int limit);

    /** The revocations of the keys' certificates that had not expired by the time, in one shard or in all. */
    Map<Serial, Revocation> revoked(List<String> issuerIds, @Nullable Integer shard, Instant unexpiredAt);

    /** The unexpired certificates for a key. This reads every certificate. */
    List<Serial> certifying(String keyFingerprint, Instant now);

    /** The fingerprints of the keys that get no more certificates. */
    Set<String> bannedKeys();

    /** Notes that certificates are about to name this address. */
    void remember(RevocationUrls urls);

    /** Every address that certificates may name. */
    List<RevocationUrls> addresses();
}
