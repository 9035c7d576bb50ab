package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.ports.out.store.PolicyStore;
import dev.assay.ports.out.store.PolicyVersion;
import dev.assay.ports.out.store.Revisions;
import java.util.List;

/** Policies in the {@code policy_version} table, which only grows. */
public final class SqlPolicyStore implements PolicyStore {
    private final Database database;
    private final StoredRevisions revisions;

    public SqlPolicyStore(Database database, StoredRevisions revisions) {
        this.database = database;
        this.revisions = revisions;
    }

    @Override
    public List<PolicyVersion> asOf(long revision) {
        return select("""
                SELECT * FROM policy_version p
                WHERE source IS NOT NULL
                  AND version = (SELECT MAX(version) FROM policy_version WHERE name = p.name AND revision <= ?)
                ORDER BY name
                """, revision);
    }

    @Override
    public List<PolicyVersion> history(String name) {
        return select("SELECT * FROM policy_version WHERE name = ? ORDER BY version DESC", name);
    }

    @Override
    public boolean save(long basedOn, List<Change> changes) {
        return database.write(transaction -> {
            if (revisions.lock(transaction, Revisions.Topic.POLICIES) != basedOn) {
                return false;
            }
            long revision = revisions.advance(transaction, Revisions.Topic.POLICIES);
            for (Change change : changes) {
                AuditEvent event = change.event();
                transaction
                        .handle()
                        .execute(
                                """
                        INSERT INTO policy_version (name, version, revision, source, author, created_at)
                        VALUES (?, (SELECT COALESCE(MAX(version), 0) + 1 FROM policy_version WHERE name = ?), ?, ?, ?, ?)
                        """,
                                change.name(),
                                change.name(),
                                revision,
                                change.source(),
                                event.actor(),
                                event.at().toEpochMilli());
                transaction.audit(event);
            }
            return true;
        });
    }

    private List<PolicyVersion> select(String sql, Object value) {
        return database.read(handle -> handle.select(sql, value)
                .map((row, context) -> new PolicyVersion(
                        row.getString("name"),
                        row.getInt("version"),
                        row.getLong("revision"),
                        row.getString("source"),
                        row.getString("author"),
                        Columns.instant(row, "created_at")))
                .list());
    }
}
