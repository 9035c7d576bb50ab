package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.domain.access.Role;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.text.Printable;
import dev.assay.domain.user.UserRecord;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import dev.assay.ports.out.store.Revisions;
import dev.assay.ports.out.store.TokenStore;
import dev.assay.ports.out.store.UserStore;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;

/** Users in the {@code local_user} table. */
public final class SqlUserStore implements UserStore {
    private static final String USERS = """
            (SELECT local_user.*, (SELECT MAX(expires_at) FROM access_token
                                   WHERE holder_id = CAST(local_user.id AS VARCHAR) AND holder = 'USER') AS token_expires_at
             FROM local_user) AS users""";

    private final Database database;
    private final StoredRevisions revisions;

    public SqlUserStore(Database database, StoredRevisions revisions) {
        this.database = database;
        this.revisions = revisions;
    }

    @Override
    public void add(UserRecord user, AuditEvent event) {
        database.change(transaction -> {
            revisions.lock(transaction, Revisions.Topic.ACCESS);
            if (select(transaction.handle(), "name = ?", user.name()).isPresent()) {
                throw RefusedException.conflict("there is already a user named " + Printable.quoted(user.name()));
            }
            transaction
                    .handle()
                    .execute(
                            "INSERT INTO local_user (id, name, role, grants, enabled, password_hash, created_at) VALUES (?, ?, ?, ?, ?, ?, ?)",
                            user.id(),
                            user.name(),
                            user.role().toString(),
                            Columns.json(user.grants().entries()),
                            user.enabled(),
                            user.passwordHash(),
                            user.createdAt().toEpochMilli());
            transaction.audit(event);
        });
    }

    @Override
    public Optional<UserRecord> find(UUID id) {
        return database.read(handle -> select(handle, "id = ?", id));
    }

    @Override
    public Optional<UserRecord> findByName(String name) {
        return database.read(handle -> select(handle, "name = ?", Printable.of(name)));
    }

    @Override
    public Page<UserRecord> list(PageRequest page) {
        Selection selection = new Selection(USERS).where("name > ?", page.cursorAs(Printable::of));
        return database.read(
                handle -> selection.page(handle, "name", page, (row, context) -> user(row), UserRecord::name));
    }

    @Override
    public void update(UUID id, Changes changes, AuditEvent event) {
        change(event, handle -> {
            UserRecord before =
                    select(handle, "id = ?", id).orElseThrow(() -> RefusedException.notFound("user", event.target()));
            boolean enabled = Objects.requireNonNullElse(changes.enabled(), before.enabled());
            handle.execute(
                    "UPDATE local_user SET role = ?, grants = ?, enabled = ? WHERE id = ?",
                    Objects.requireNonNullElse(changes.role(), before.role()).toString(),
                    Columns.json(Objects.requireNonNullElse(changes.grants(), before.grants())
                            .entries()),
                    enabled,
                    id);
            if (!enabled) {
                deleteTickets(handle, id);
                SqlTokenStore.deleteAll(handle, TokenStore.Holder.USER, id.toString());
            }
        });
    }

    @Override
    public void setPassword(UUID id, String passwordHash, AuditEvent event) {
        change(event, handle -> setPassword(handle, id, passwordHash));
    }

    @Override
    public void deleteToken(UUID id, AuditEvent event) {
        change(event, handle -> SqlTokenStore.deleteAll(handle, TokenStore.Holder.USER, id.toString()));
    }

    @Override
    public void delete(UUID id, AuditEvent event) {
        change(event, handle -> {
            handle.execute("DELETE FROM local_user WHERE id = ?", id);
            SqlTokenStore.deleteAll(handle, TokenStore.Holder.USER, id.toString());
        });
    }

    static void setPassword(Handle handle, UUID id, String passwordHash) {
        handle.execute("UPDATE local_user SET password_hash = ? WHERE id = ?", passwordHash, id);
        deleteTickets(handle, id);
    }

    static Optional<UserRecord> select(Handle handle, String condition, Object... values) {
        return handle.select("SELECT * FROM " + USERS + " WHERE " + condition, values)
                .map((row, context) -> user(row))
                .findOne();
    }

    /** Moving the revision also makes changes to users take turns. */
    private void change(AuditEvent event, Consumer<Handle> change) {
        database.change(transaction -> {
            revisions.advance(transaction, Revisions.Topic.ACCESS);
            change.accept(transaction.handle());
            transaction.audit(event);
        });
    }

    private static void deleteTickets(Handle handle, UUID id) {
        handle.execute("DELETE FROM user_ticket WHERE user_id = ?", id);
    }

    private static UserRecord user(ResultSet row) throws SQLException {
        return new UserRecord(
                row.getObject("id", UUID.class),
                row.getString("name"),
                Columns.keyword(row, "role", Role.class),
                Grants.parse(Columns.texts(row, "grants")),
                row.getBoolean("enabled"),
                row.getString("password_hash"),
                Columns.instant(row, "created_at"),
                Columns.optionalInstant(row, "last_sign_in"),
                Columns.optionalInstant(row, "token_expires_at"));
    }
}
