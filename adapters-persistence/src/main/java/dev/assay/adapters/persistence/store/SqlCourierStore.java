package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.domain.access.Networks;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.courier.AuthMethod;
import dev.assay.domain.courier.AwsTrust;
import dev.assay.domain.courier.AzureTrust;
import dev.assay.domain.courier.CertificateTrust;
import dev.assay.domain.courier.ClientSecretTrust;
import dev.assay.domain.courier.CourierRecord;
import dev.assay.domain.courier.OidcTrust;
import dev.assay.domain.courier.SpiffeTrust;
import dev.assay.domain.courier.Trust;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.store.CourierStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import dev.assay.ports.out.store.Revisions;
import dev.assay.ports.out.store.TokenStore;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;

/** Couriers in the {@code courier} table. */
public final class SqlCourierStore implements CourierStore {
    private final Database database;
    private final StoredRevisions revisions;

    public SqlCourierStore(Database database, StoredRevisions revisions) {
        this.database = database;
        this.revisions = revisions;
    }

    @Override
    public void add(CourierRecord courier, AuditEvent event) {
        database.change(transaction -> {
            if (select(transaction.handle(), "name = ?", courier.name()).isPresent()) {
                throw RefusedException.conflict("there is already a courier named " + Printable.quoted(courier.name())
                        + "; if its configuration is lost, delete the courier and add it again");
            }
            transaction
                    .handle()
                    .execute(
                            "INSERT INTO courier (id, name, grants, method, trust, sources, enabled, created_at) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                            courier.id(),
                            courier.name(),
                            Columns.json(courier.grants().entries()),
                            courier.trust().method().toString(),
                            Columns.json(courier.trust()),
                            Columns.json(courier.sources().entries()),
                            courier.enabled(),
                            courier.createdAt().toEpochMilli());
            transaction.audit(event);
        });
    }

    @Override
    public Optional<CourierRecord> find(UUID id) {
        return database.read(handle -> select(handle, "id = ?", id));
    }

    @Override
    public Optional<CourierRecord> findByName(String name) {
        return database.read(handle -> select(handle, "name = ?", Printable.of(name)));
    }

    @Override
    public Page<CourierRecord> list(PageRequest page) {
        Selection selection = new Selection("courier").where("name > ?", page.cursorAs(Printable::of));
        return database.read(
                handle -> selection.page(handle, "name", page, (row, context) -> courier(row), CourierRecord::name));
    }

    @Override
    public CourierRecord update(UUID id, UnaryOperator<CourierRecord> change, AuditEvent event) {
        return database.write(transaction -> {
            revisions.advance(transaction, Revisions.Topic.ACCESS);
            Handle handle = transaction.handle();
            CourierRecord before =
                    lock(handle, id).orElseThrow(() -> RefusedException.notFound("courier", id.toString()));
            CourierRecord after = change.apply(before);
            handle.execute(
                    "UPDATE courier SET grants = ?, method = ?, trust = ?, sources = ?, enabled = ? WHERE id = ?",
                    Columns.json(after.grants().entries()),
                    after.trust().method().toString(),
                    Columns.json(after.trust()),
                    Columns.json(after.sources().entries()),
                    after.enabled(),
                    id);
            if (!after.enabled() || !after.trust().equals(before.trust())) {
                SqlTokenStore.deleteAll(handle, TokenStore.Holder.COURIER, id.toString());
            }
            transaction.audit(event);
            return after;
        });
    }

    @Override
    public void delete(UUID id, AuditEvent event) {
        database.change(transaction -> {
            revisions.advance(transaction, Revisions.Topic.ACCESS);
            transaction.handle().execute("DELETE FROM courier WHERE id = ?", id);
            SqlTokenStore.deleteAll(transaction.handle(), TokenStore.Holder.COURIER, id.toString());
            transaction.audit(event);
        });
    }

    /** Reads a courier that no one else can change until the transaction ends. */
    static Optional<CourierRecord> lock(Handle handle, UUID id) {
        return select(handle, "id = ? FOR UPDATE", id);
    }

    private static Optional<CourierRecord> select(Handle handle, String condition, Object value) {
        return handle.select("SELECT * FROM courier WHERE " + condition, value)
                .map((row, context) -> courier(row))
                .findOne();
    }

    private static CourierRecord courier(ResultSet row) throws SQLException {
        Class<? extends Trust> trust = switch (Columns.keyword(row, "method", AuthMethod.class)) {
            case SPIFFE -> SpiffeTrust.class;
            case AZURE_JWT, AZURE_ARC -> AzureTrust.class;
            case AWS_OIDC -> AwsTrust.class;
            case OIDC_JWT -> OidcTrust.class;
            case CERTIFICATE -> CertificateTrust.class;
            case CLIENT_SECRET -> ClientSecretTrust.class;
        };
        return new CourierRecord(
                row.getObject("id", UUID.class),
                row.getString("name"),
                Grants.parse(Columns.texts(row, "grants")),
                Columns.json(row, "trust", trust),
                Networks.parse(Columns.texts(row, "sources")),
                row.getBoolean("enabled"),
                Columns.instant(row, "created_at"),
                Columns.optionalInstant(row, "last_seen"));
    }
}
