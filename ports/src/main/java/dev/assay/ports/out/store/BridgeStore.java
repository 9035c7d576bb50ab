package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.bridge.BridgeRecord;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** Registered Bridges, each with the hash of its token. */
public interface BridgeStore {
    /** A name that is taken is refused as a conflict. */
    void add(BridgeRecord bridge, String tokenHash, AuditEvent event);

    Optional<BridgeRecord> findByName(String name);

    Optional<BridgeRecord> findByToken(String tokenHash);

    /** By name. */
    Page<BridgeRecord> list(PageRequest page);

    void markSeen(UUID id, Instant at);

    void delete(UUID id, AuditEvent event);
}
