package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.domain.audit.AuditCheckpoint;
import dev.assay.domain.audit.AuditLink;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.store.AuditTrail;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The audit log's rows, its checkpoints and their key. */
public final class SqlAuditTrail implements AuditTrail {
    private final Database database;

    public SqlAuditTrail(Database database) {
        this.database = database;
    }

    @Override
    public Optional<AuditLink> head() {
        List<AuditLink> heads = database.readDurable(handle -> handle.select("SELECT seq, hash FROM audit_head LIMIT 2")
                .map((row, context) -> link(row))
                .list());
        return heads.size() == 1 ? Optional.of(heads.get(0)) : Optional.empty();
    }

    @Override
    public long lastSequence() {
        return database.read(
                handle -> handle.select("SELECT seq FROM audit_entry WHERE seq = (SELECT MAX(seq) FROM audit_entry)")
                        .mapTo(long.class)
                        .findOne()
                        .orElse(0L));
    }

    @Override
    public List<Row> rowsAfter(long sequence, int most) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM audit_entry WHERE seq > ? ORDER BY seq LIMIT ?", sequence, most)
                .map((row, context) -> new Row(link(row), SqlAuditLog.entry(row).event()))
                .list());
    }

    @Override
    public List<AuditCheckpoint> checkpoints(long first, long last) {
        return select("SELECT * FROM audit_checkpoint WHERE seq BETWEEN ? AND ?", first, last);
    }

    @Override
    public Optional<AuditCheckpoint> newestCheckpoint() {
        return select("SELECT * FROM audit_checkpoint WHERE seq = (SELECT MAX(seq) FROM audit_checkpoint)").stream()
                .findFirst();
    }

    @Override
    public void add(AuditCheckpoint checkpoint) {
        database.change(transaction -> {
            Handle handle = transaction.handle();
            if (none(handle, "SELECT COUNT(*) FROM audit_checkpoint WHERE seq = ?", checkpoint.sequence())) {
                handle.execute(
                        "INSERT INTO audit_checkpoint (seq, hash, signed_at, signature) VALUES (?, ?, ?, ?)",
                        checkpoint.sequence(),
                        checkpoint.link().hash(),
                        checkpoint.signedAt().toEpochMilli(),
                        checkpoint.signature().toArray());
            }
        });
    }

    @Override
    public Optional<Bytes> sealedKey() {
        return database.readDurable(handle -> handle.select("SELECT sealed_key FROM audit_key WHERE id = 1")
                .map((row, context) -> Bytes.of(row.getBytes(1)))
                .findOne());
    }

    @Override
    public void offerKey(Bytes sealed) {
        database.change(transaction -> {
            Handle handle = transaction.handle();
            if (none(handle, "SELECT COUNT(*) FROM audit_key WHERE id = ?", 1)) {
                handle.execute("INSERT INTO audit_key (id, sealed_key) VALUES (?, ?)", 1, sealed.toArray());
            }
        });
    }

    private List<AuditCheckpoint> select(String sql, Object... values) {
        return database.read(handle -> handle.select(sql, values)
                .map((row, context) -> new AuditCheckpoint(
                        link(row), Columns.instant(row, "signed_at"), Bytes.of(row.getBytes("signature"))))
                .list());
    }

    private static boolean none(Handle handle, String count, long value) {
        return handle.select(count, value).mapTo(int.class).one() == 0;
    }

    private static AuditLink link(ResultSet row) throws SQLException {
        return new AuditLink(row.getLong("seq"), row.getString("hash"));
    }
}
