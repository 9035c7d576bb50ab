package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.Transaction;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.user.UserRecord;
import dev.assay.ports.out.store.SessionStore;
import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** Sessions and links in the {@code user_ticket} table. */
public final class SqlSessionStore implements SessionStore {
    private final Database database;

    public SqlSessionStore(Database database) {
        this.database = database;
    }

    @Override
    public Optional<UserRecord> holder(Kind kind, String hash, Instant now) {
        return database.read(handle -> SqlUserStore.select(
                handle,
                "enabled AND id = (SELECT user_id FROM user_ticket WHERE hash = ? AND kind = ? AND expires_at > ?)",
                hash,
                kind.name(),
                now.toEpochMilli()));
    }

    @Override
    public boolean open(Ticket session, String passwordHash, AuditEvent event) {
        return database.write(transaction -> open(transaction, session, passwordHash, event));
    }

    @Override
    public void replaceLink(Ticket link, AuditEvent event) {
        database.change(transaction -> {
            transaction
                    .handle()
                    .execute("DELETE FROM user_ticket WHERE user_id = ? AND kind = ?", link.userId(), Kind.LINK.name());
            insert(transaction.handle(), Kind.LINK, link);
            transaction.audit(event);
        });
    }

    @Override
    public boolean redeem(String linkHash, String passwordHash, Ticket session, AuditEvent event) {
        return database.write(transaction -> {
            if (!delete(transaction.handle(), linkHash)) {
                return false;
            }
            SqlUserStore.setPassword(transaction.handle(), session.userId(), passwordHash);
            return open(transaction, session, passwordHash, event);
        });
    }

    @Override
    public void close(String hash, AuditEvent event) {
        database.change(transaction -> {
            if (delete(transaction.handle(), hash)) {
                transaction.audit(event);
            }
        });
    }

    @Override
    public void deleteExpired(Instant now) {
        database.change(transaction ->
                transaction.handle().execute("DELETE FROM user_ticket WHERE expires_at < ?", now.toEpochMilli()));
    }

    private static boolean open(Transaction transaction, Ticket session, String passwordHash, AuditEvent event) {
        int unchanged = transaction
                .handle()
                .execute(
                        "UPDATE local_user SET last_sign_in = ? WHERE id = ? AND enabled AND password_hash = ?",
                        event.at().toEpochMilli(),
                        session.userId(),
                        passwordHash);
        if (unchanged > 0) {
            insert(transaction.handle(), Kind.SESSION, session);
            transaction.audit(event);
        }
        return unchanged > 0;
    }

    private static boolean delete(Handle handle, String hash) {
        return handle.execute("DELETE FROM user_ticket WHERE hash = ?", hash) > 0;
    }

    private static void insert(Handle handle, Kind kind, Ticket ticket) {
        handle.execute(
                "INSERT INTO user_ticket (hash, kind, user_id, expires_at) VALUES (?, ?, ?, ?)",
                ticket.hash(),
                kind.name(),
                ticket.userId(),
                ticket.expiresAt().toEpochMilli());
    }
}
