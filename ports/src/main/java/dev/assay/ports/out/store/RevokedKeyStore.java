package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.Revocation;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The CA keys that are revoked, and the work of revoking what they issued. */
public interface RevokedKeyStore {

    /** By {@link IssuerKey#id()}. */
    Map<String, Revocation> all();

    /**
     * Revokes the keys, and makes a sweep of each due. One that is revoked already keeps its date, and takes no new
     * reason but key compromise.
     *
     * @param banned the fingerprints of keys that are to get no more certificates
     * @return false when that changed nothing
     */
    boolean revoke(List<String> issuerIds, Revocation revocation, Set<String> banned, AuditEvent event);

    /** The keys whose certificates are to be looked through now. */
    Map<String, Revocation> dueSweeps(Instant now);

    /** Sets when the key's next sweep is due; null when it needs no more. */
    void sweepAgainAt(String issuerId, @Nullable Instant time);
}
