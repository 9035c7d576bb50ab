package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.domain.acme.AcmeOrder;
import dev.assay.domain.acme.RenewalId;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.out.acme.AcmeOrderStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** ACME orders in the {@code acme_order} table. */
public final class SqlAcmeOrderStore implements AcmeOrderStore {
    /** Rows deleted in one write, so that pruning never holds up orders for long. */
    private static final int PRUNED_AT_ONCE = 1000;

    private final Database database;

    public SqlAcmeOrderStore(Database database) {
        this.database = database;
    }

    @Override
    public void add(AcmeOrder order, Instant keepUntil, @Nullable UUID supplanted) {
        RenewalId replaces = order.replaces();
        String authorizations = authorizations(order);
        database.change(transaction -> {
            transaction.append(
                    """
                    INSERT INTO acme_order (id, registration_id, expires_at, keep_until, authorizations, replaces)
                    VALUES (?, ?, ?, ?, ?, ?)
                    """,
                    order.id(),
                    order.registrationId(),
                    order.expires().toEpochMilli(),
                    keepUntil.toEpochMilli(),
                    authorizations,
                    replaces == null ? null : replaces.toString());
            if (supplanted != null) {
                transaction.handle().execute("DELETE FROM acme_replacement WHERE order_id = ?", supplanted);
            }
            if (replaces != null) {
                transaction
                        .handle()
                        .execute(
                                "INSERT INTO acme_replacement (serial, order_id) VALUES (?, ?)",
                                replaces.serial().hex(),
                                order.id());
            }
        });
    }

    @Override
    public Optional<AcmeOrder> find(UUID id) {
        return database.lookUp("SELECT * FROM acme_order WHERE id = ?", id, SqlAcmeOrderStore::order);
    }

    @Override
    public Optional<AcmeOrder> findReplacing(Serial serial) {
        return database.read(handle ->
                select(handle, "id = (SELECT order_id FROM acme_replacement WHERE serial = ?)", serial.hex()));
    }

    @Override
    public Page<AcmeOrder> list(UUID registrationId, Instant now, PageRequest page) {
        Selection selection = new Selection("acme_order")
                .where("registration_id = ?", registrationId)
                .where("id < ?", page.cursorAs(UUID::fromString))
                .where("expires_at > ?", now.toEpochMilli());
        return database.read(handle -> selection.page(
                handle,
                "registration_id, id DESC",
                page,
                (row, context) -> order(row),
                order -> order.id().toString()));
    }

    @Override
    public AcmeOrder update(UUID id, UnaryOperator<AcmeOrder> change) {
        return database.write(transaction -> {
            AcmeOrder after = select(transaction.handle(), "id = ? FOR UPDATE", id)
                    .map(change)
                    .orElseThrow(() -> RefusedException.notFound("order", id.toString()));
            transaction
                    .handle()
                    .execute("UPDATE acme_order SET authorizations = ? WHERE id = ?", authorizations(after), id);
            return after;
        });
    }

    @Override
    public void link(UUID id, UUID placedId) {
        database.change(transaction ->
                transaction.handle().execute("UPDATE acme_order SET placed_id = ? WHERE id = ?", placedId, id));
    }

    @Override
    public void prune(Instant now) {
        List<UUID> due;
        do {
            due = database.read(handle -> handle.select(
                            "SELECT id FROM acme_order WHERE keep_until <= ? LIMIT " + PRUNED_AT_ONCE,
                            now.toEpochMilli())
                    .map((row, context) -> row.getObject(1, UUID.class))
                    .list());
            delete(due);
        } while (due.size() == PRUNED_AT_ONCE);
    }

    private void delete(List<UUID> ids) {
        if (!ids.isEmpty()) {
            database.change(transaction ->
                    ids.forEach(id -> transaction.handle().execute("DELETE FROM acme_order WHERE id = ?", id)));
        }
    }

    private static String authorizations(AcmeOrder order) {
        return Columns.json(
                order.authorizations().stream().map(StoredAuthorization::of).toList());
    }

    private static Optional<AcmeOrder> select(Handle handle, String condition, Object value) {
        return handle.select("SELECT * FROM acme_order WHERE " + condition, value)
                .map((row, context) -> order(row))
                .findOne();
    }

    private static AcmeOrder order(ResultSet row) throws SQLException {
        String replaces = row.getString("replaces");
        return new AcmeOrder(
                row.getObject("id", UUID.class),
                row.getObject("registration_id", UUID.class),
                Columns.instant(row, "expires_at"),
                Stream.of(Columns.json(row, "authorizations", StoredAuthorization[].class))
                        .map(StoredAuthorization::toAuthorization)
                        .toList(),
                replaces == null ? null : RenewalId.parse(replaces),
                row.getObject("placed_id", UUID.class));
    }
}
