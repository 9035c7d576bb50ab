package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.domain.acme.AcmeAccount;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.acme.AcmeAccountStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import dev.assay.ports.out.store.Revisions;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;

/** ACME accounts in the {@code acme_account} table. */
public final class SqlAcmeAccountStore implements AcmeAccountStore {
    private final Database database;
    private final StoredRevisions revisions;

    public SqlAcmeAccountStore(Database database, StoredRevisions revisions) {
        this.database = database;
        this.revisions = revisions;
    }

    @Override
    public void add(AcmeAccount account, AuditEvent event) {
        database.change(transaction -> {
            if (select(transaction.handle(), "name = ?", account.name()).isPresent()) {
                throw RefusedException.conflict(
                        "there is already an ACME account named " + Printable.quoted(account.name()));
            }
            save(transaction.handle(), account, """
                    INSERT INTO acme_account (grants, challenges, validity_days, certificate_authority,
                        certificate_transparency, enabled, sealed_key, name, created_at, id)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                    """);
            transaction.audit(event);
        });
    }

    @Override
    public Optional<AcmeAccount> find(UUID id) {
        return database.read(handle -> select(handle, "id = ?", id));
    }

    @Override
    public Optional<AcmeAccount> findByName(String name) {
        return database.read(handle -> select(handle, "name = ?", Printable.of(name)));
    }

    @Override
    public Page<AcmeAccount> list(PageRequest page) {
        Selection selection = new Selection("acme_account").where("name > ?", page.cursorAs(Printable::of));
        return database.read(
                handle -> selection.page(handle, "name", page, (row, context) -> account(row), AcmeAccount::name));
    }

    @Override
    public AcmeAccount update(UUID id, UnaryOperator<AcmeAccount> change, Function<AcmeAccount, AuditEvent> eventOf) {
        return database.write(transaction -> {
            revisions.advance(transaction, Revisions.Topic.ACCESS);
            AcmeAccount after = select(transaction.handle(), "id = ? FOR UPDATE", id)
                    .map(change)
                    .orElseThrow(() -> RefusedException.notFound("ACME account", id.toString()));
            save(transaction.handle(), after, """
                    UPDATE acme_account SET grants = ?, challenges = ?, validity_days = ?, certificate_authority = ?,
                        certificate_transparency = ?, enabled = ?, sealed_key = ?, name = ?, created_at = ?
                    WHERE id = ?
                    """);
            transaction.audit(eventOf.apply(after));
            return after;
        });
    }

    @Override
    public void delete(UUID id, AuditEvent event) {
        database.change(transaction -> {
            revisions.advance(transaction, Revisions.Topic.ACCESS);
            transaction.handle().execute("DELETE FROM acme_account WHERE id = ?", id);
            transaction.audit(event);
        });
    }

    static AcmeAccount account(ResultSet row) throws SQLException {
        OrderOptions options = new OrderOptions(
                row.getObject("validity_days", Integer.class),
                row.getString("certificate_authority"),
                null,
                row.getBoolean("certificate_transparency"));
        return new AcmeAccount(
                row.getObject("id", UUID.class),
                row.getString("name"),
                new AcmeAccount.Terms(
                        Grants.parse(Columns.texts(row, "grants")), row.getBoolean("challenges"), options),
                row.getBoolean("enabled"),
                Bytes.of(row.getBytes("sealed_key")),
                Columns.instant(row, "created_at"));
    }

    private static void save(Handle handle, AcmeAccount account, String sql) {
        OrderOptions options = account.terms().options();
        handle.execute(
                sql,
                Columns.json(account.terms().grants().entries()),
                account.terms().challenges(),
                options.validityDays(),
                options.certificateAuthority(),
                options.certificateTransparency(),
                account.enabled(),
                account.sealedKey().toArray(),
                account.name(),
                account.createdAt().toEpochMilli(),
                account.id());
    }

    private static Optional<AcmeAccount> select(Handle handle, String condition, Object value) {
        return handle.select("SELECT * FROM acme_account WHERE " + condition, value)
                .map((row, context) -> account(row))
                .findOne();
    }
}
