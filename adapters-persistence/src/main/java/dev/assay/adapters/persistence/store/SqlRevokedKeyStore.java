package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.ports.out.store.Revisions;
import dev.assay.ports.out.store.RevokedKeyStore;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The {@code revoked_key} table. */
public final class SqlRevokedKeyStore implements RevokedKeyStore {

    private final Database database;
    private final StoredRevisions revisions;

    public SqlRevokedKeyStore(Database database, StoredRevisions revisions) {
        this.database = database;
        this.revisions = revisions;
    }

    @Override
    public Map<String, Revocation> all() {
        return database.readDurable(handle -> select(handle, ""));
    }

    @Override
    public boolean revoke(List<String> issuerIds, Revocation revocation, Set<String> banned, AuditEvent event) {
        return database.write(transaction -> {
            revisions.lock(transaction, Revisions.Topic.AUTHORITIES);
            Handle handle = transaction.handle();
            Set<String> known = select(handle, "").keySet();
            int reason = revocation.reason().code();
            long at = revocation.at().toEpochMilli();
            int changed = 0;
            for (String id : issuerIds) {
                if (!known.contains(id)) {
                    changed += handle.execute(
                            "INSERT INTO revoked_key (issuer_id, revoked_at, reason, sweep_at) VALUES (?, ?, ?, ?)",
                            id,
                            at,
                            reason,
                            at);
                } else if (revocation.reason() == RevocationReason.KEY_COMPROMISE) {
                    changed += handle.execute(
                            "UPDATE revoked_key SET reason = ? WHERE issuer_id = ? AND reason <> ?",
                            reason,
                            id,
                            reason);
                }
            }
            for (String fingerprint : banned) {
                if (SqlRevocationStore.ban(handle, fingerprint)) {
                    revisions.advance(transaction, Revisions.Topic.COMPROMISED_KEYS);
                    changed++;
                }
            }
            if (changed > 0) {
                revisions.advance(transaction, Revisions.Topic.AUTHORITIES);
                transaction.audit(event);
            }
            return changed > 0;
        });
    }

    @Override
    public Map<String, Revocation> dueSweeps(Instant now) {
        return database.read(handle -> select(handle, "WHERE sweep_at <= ?", now.toEpochMilli()));
    }

    @Override
    public void sweepAgainAt(String issuerId, @Nullable Instant time) {
        database.change(transaction -> transaction
                .handle()
                .createUpdate("UPDATE revoked_key SET sweep_at = ? WHERE issuer_id = ?")
                .bind(0, Columns.millis(time))
                .bind(1, issuerId)
                .execute());
    }

    private static Map<String, Revocation> select(Handle handle, String condition, Object... values) {
        return handle.select("SELECT * FROM revoked_key " + condition, values)
                .map((row, context) -> Map.entry(row.getString("issuer_id"), SqlRevocationStore.revocation(row)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }
}
