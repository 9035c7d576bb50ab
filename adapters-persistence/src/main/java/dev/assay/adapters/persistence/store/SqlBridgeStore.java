package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.bridge.BridgeRecord;
import dev.assay.domain.bridge.BridgeRef;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.store.BridgeStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** Bridges in the {@code bridge} table. */
public final class SqlBridgeStore implements BridgeStore {
    private final Database database;

    public SqlBridgeStore(Database database) {
        this.database = database;
    }

    @Override
    public void add(BridgeRecord bridge, String tokenHash, AuditEvent event) {
        BridgeRef ref = bridge.ref();
        database.change(transaction -> {
            Handle handle = transaction.handle();
            if (select(handle, "name", ref.name()).isPresent()) {
                throw RefusedException.conflict("there is already a bridge named " + Printable.quoted(ref.name()));
            }
            handle.execute(
                    "INSERT INTO bridge (id, name, token_hash, created_at) VALUES (?, ?, ?, ?)",
                    ref.id(),
                    ref.name(),
                    tokenHash,
                    bridge.createdAt().toEpochMilli());
            transaction.audit(event);
        });
    }

    @Override
    public Optional<BridgeRecord> findByName(String name) {
        return database.read(handle -> select(handle, "name", Printable.of(name)));
    }

    @Override
    public Optional<BridgeRecord> findByToken(String tokenHash) {
        return database.read(handle -> select(handle, "token_hash", tokenHash));
    }

    @Override
    public Page<BridgeRecord> list(PageRequest page) {
        Selection after = new Selection("bridge").where("name > ?", page.cursorAs(Printable::of));
        return database.read(handle -> after.page(
                handle,
                "name",
                page,
                (row, context) -> bridge(row),
                bridge -> bridge.ref().name()));
    }

    @Override
    public void markSeen(UUID id, Instant at) {
        database.change(transaction ->
                transaction.handle().execute("UPDATE bridge SET last_seen = ? WHERE id = ?", at.toEpochMilli(), id));
    }

    @Override
    public void delete(UUID id, AuditEvent event) {
        database.change(transaction -> {
            if (transaction.handle().execute("DELETE FROM bridge WHERE id = ?", id) > 0) {
                transaction.audit(event);
            }
        });
    }

    private static Optional<BridgeRecord> select(Handle handle, String column, String value) {
        return handle.select("SELECT * FROM bridge WHERE " + column + " = ?", value)
                .map((row, context) -> bridge(row))
                .findOne();
    }

    private static BridgeRecord bridge(ResultSet row) throws SQLException {
        return new BridgeRecord(
                new BridgeRef(row.getObject("id", UUID.class), row.getString("name")),
                Columns.instant(row, "created_at"),
                Columns.optionalInstant(row, "last_seen"));
    }
}
