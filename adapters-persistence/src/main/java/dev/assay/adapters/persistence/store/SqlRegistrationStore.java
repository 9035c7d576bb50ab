package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.domain.acme.AccountKey;
import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.Registration;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.in.cache.Revised;
import dev.assay.ports.out.acme.RegistrationStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import dev.assay.ports.out.store.Revisions;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** ACME clients in the {@code acme_registration} table. */
public final class SqlRegistrationStore implements RegistrationStore {
    private static final String WITH_ACCOUNT = "acme_registration LEFT JOIN acme_account ON account_id = id";
    private static final int MOST_REMEMBERED = 4096;

    private final Database database;
    private final StoredRevisions revisions;
    private final Revised<Map<UUID, AcmeClient>> remembered;

    public SqlRegistrationStore(Database database, StoredRevisions revisions) {
        this.database = database;
        this.revisions = revisions;
        this.remembered = new Revised<>(revisions, Revisions.Topic.ACCESS, revision -> new ConcurrentHashMap<>());
    }

    @Override
    public void add(Registration registration, AuditEvent event) {
        database.change(transaction -> {
            transaction
                    .handle()
                    .execute(
                            """
                            INSERT INTO acme_registration (registration_id, account_id, jwk, thumbprint, fingerprint,
                                contacts, active, registered_at)
                            VALUES (?, ?, ?, ?, ?, ?, ?, ?)
                            """,
                            registration.id(),
                            registration.accountId(),
                            registration.key().jwk(),
                            registration.key().thumbprint(),
                            registration.key().fingerprint(),
                            Columns.json(registration.contacts()),
                            registration.active(),
                            registration.createdAt().toEpochMilli());
            transaction.audit(event);
        });
    }

    /** Nodes that share a database always ask it, since a client uses its new key straight after a rollover. */
    @Override
    public Optional<AcmeClient> find(UUID id) {
        if (database.shared()) {
            return read(id);
        }
        Map<UUID, AcmeClient> known = remembered.get();
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        return Optional.ofNullable(known.computeIfAbsent(id, unknown -> read(id).orElse(null)));
    }

    @Override
    public Optional<AcmeClient> findByThumbprint(String thumbprint) {
        return database.readDurable(handle -> select(handle, "thumbprint = ?", thumbprint));
    }

    @Override
    public Page<AcmeClient> list(@Nullable UUID accountId, PageRequest page) {
        Selection selection = new Selection(WITH_ACCOUNT)
                .where("registration_id < ?", page.cursorAs(UUID::fromString))
                .where("account_id = ?", accountId);
        return database.read(handle -> selection.page(
                handle,
                "registration_id DESC",
                page,
                (row, context) -> client(row),
                client -> client.id().toString()));
    }

    @Override
    public Registration update(UUID id, UnaryOperator<Registration> change, AuditEvent event) {
        return database.write(transaction -> {
            revisions.advance(transaction, Revisions.Topic.ACCESS);
            Handle handle = transaction.handle();
            Registration after = handle.select(
                            "SELECT * FROM acme_registration WHERE registration_id = ? FOR UPDATE", id)
                    .map((row, context) -> registration(row))
                    .findOne()
                    .map(change)
                    .orElseThrow(() -> RefusedException.notFound("ACME registration", id.toString()));
            handle.execute(
                    """
                    UPDATE acme_registration SET jwk = ?, thumbprint = ?, fingerprint = ?, contacts = ?, active = ?
                    WHERE registration_id = ?
                    """,
                    after.key().jwk(),
                    after.key().thumbprint(),
                    after.key().fingerprint(),
                    Columns.json(after.contacts()),
                    after.active(),
                    id);
            transaction.audit(event);
            return after;
        });
    }

    private Optional<AcmeClient> read(UUID id) {
        return database.read(handle -> select(handle, "registration_id = ?", id));
    }

    private static Optional<AcmeClient> select(Handle handle, String condition, Object value) {
        return handle.select("SELECT * FROM " + WITH_ACCOUNT + " WHERE " + condition, value)
                .map((row, context) -> client(row))
                .findOne();
    }

    private static AcmeClient client(ResultSet row) throws SQLException {
        Registration registration = registration(row);
        return new AcmeClient(registration, registration.accountId() == null ? null : SqlAcmeAccountStore.account(row));
    }

    private static Registration registration(ResultSet row) throws SQLException {
        return new Registration(
                row.getObject("registration_id", UUID.class),
                row.getObject("account_id", UUID.class),
                new AccountKey(row.getString("jwk"), row.getString("thumbprint"), row.getString("fingerprint")),
                Columns.texts(row, "contacts"),
                row.getBoolean("active"),
                Columns.instant(row, "registered_at"));
    }
}
