package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.courier.AuthMethod;
import dev.assay.domain.courier.CourierRecord;
import dev.assay.ports.out.store.Revisions;
import dev.assay.ports.out.store.TokenStore;
import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** Token hashes in the {@code access_token} table. */
public final class SqlTokenStore implements TokenStore {
    private final Database database;
    private final StoredRevisions revisions;

    public SqlTokenStore(Database database, StoredRevisions revisions) {
        this.database = database;
        this.revisions = revisions;
    }

    @Override
    public boolean addForCourier(Token token, CourierRecord courier, AuditEvent event) {
        return database.write(transaction -> {
            Handle handle = transaction.handle();
            boolean unchanged = SqlCourierStore.lock(handle, courier.id())
                    .filter(present -> present.enabled() && present.trust().equals(courier.trust()))
                    .isPresent();
            if (unchanged) {
                insert(handle, token);
                handle.execute(
                        "UPDATE courier SET last_seen = ? WHERE id = ?",
                        event.at().toEpochMilli(),
                        courier.id());
                transaction.audit(event);
            }
            return unchanged;
        });
    }

    @Override
    public void replace(Token token, AuditEvent event) {
        database.change(transaction -> {
            revisions.advance(transaction, Revisions.Topic.ACCESS);
            deleteAll(transaction.handle(), token.holder(), token.holderId());
            insert(transaction.handle(), token);
            transaction.audit(event);
        });
    }

    @Override
    public Optional<Token> find(String hash) {
        return database.read(handle -> handle.select("SELECT * FROM access_token WHERE hash = ?", hash)
                .map((row, context) -> new Token(
                        hash,
                        Holder.valueOf(row.getString("holder")),
                        row.getString("holder_id"),
                        Columns.optionalInstant(row, "expires_at")))
                .findOne());
    }

    @Override
    public void deleteExpired(Instant now) {
        database.change(transaction ->
                transaction.handle().execute("DELETE FROM access_token WHERE expires_at < ?", now.toEpochMilli()));
    }

    static void deleteAll(Handle handle, Holder holder, String holderId) {
        handle.execute("DELETE FROM access_token WHERE holder_id = ? AND holder = ?", holderId, holder.name());
    }

    /** Ends the tokens of all couriers that use the method. */
    static void deleteAllOf(Handle handle, AuthMethod method) {
        handle.execute(
                "DELETE FROM access_token WHERE holder = ? AND holder_id IN (SELECT CAST(id AS VARCHAR) FROM courier WHERE method = ?)",
                Holder.COURIER.name(),
                method.toString());
    }

    private static void insert(Handle handle, Token token) {
        handle.execute(
                "INSERT INTO access_token (hash, holder, holder_id, expires_at) VALUES (?, ?, ?, ?)",
                token.hash(),
                token.holder().name(),
                token.holderId(),
                Columns.millis(token.expiresAt()));
    }
}
