package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.Mark;
import dev.assay.adapters.persistence.database.Transaction;
import dev.assay.domain.access.Party;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.History;
import dev.assay.domain.decision.HistoryQuery;
import dev.assay.domain.decision.RateCounter;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.OrderStatus;
import dev.assay.domain.order.Ruling;
import dev.assay.domain.policy.Action;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Sha256;
import dev.assay.ports.out.store.OrderStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Orders in the {@code certificate_order} table. */
public final class SqlOrderStore implements OrderStore {
    private static final String INSERT = """
            INSERT INTO certificate_order (id, created_at, requester, requester_name, submission, names, action,
                                           outcome, decision, policy_revision, status, serial, error)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
            """;

    private final Database database;

    public SqlOrderStore(Database database) {
        this.database = database;
    }

    @Override
    public History history(HistoryQuery query, Instant now) {
        return history(query, now, null);
    }

    @Override
    public void add(Entry entry, @Nullable Signed signed) {
        Consumer<Transaction> order = insertion(entry);
        database.change(signed == null ? order : order.andThen(insertion(entry.order(), signed)));
    }

    @Override
    public <T> T reserve(HistoryQuery query, Instant now, Function<History, T> decide, Function<T, Entry> entryOf) {
        return database.write(transaction -> {
            T result = decide.apply(history(query, now, transaction));
            insertion(entryOf.apply(result)).accept(transaction);
            return result;
        });
    }

    @Override
    public boolean finish(Order order, @Nullable Signed signed, AuditEvent event) {
        return database.write(transaction -> finish(transaction, order, signed, event));
    }

    boolean finish(Transaction transaction, Order order, @Nullable Signed signed, AuditEvent event) {
        Handle handle = transaction.handle();
        int changed = handle.execute("""
                    UPDATE certificate_order SET status = ?, serial = ?, error = ?
                    WHERE id = ? AND status <> 'complete' AND status <> 'failed'
                    """, order.status().toString(), serialOf(order), order.error(), order.id());
        if (changed == 0) {
            return false;
        }
        if (signed != null) {
            insertion(order, signed).accept(transaction);
        }
        if (order.status() == OrderStatus.FAILED) {
            database.marks().remove(transaction, order.id(), Mark.Kind.SLOT);
            handle.execute("DELETE FROM idempotency_key WHERE order_id = ?", order.id());
        }
        transaction.audit(event);
        return true;
    }

    @Override
    public List<Order> processingSince(Instant before) {
        return database.readDurable(handle -> handle.select(
                        "SELECT * FROM certificate_order WHERE status = 'processing' AND created_at <= ?",
                        before.toEpochMilli())
                .map((row, context) -> order(row))
                .list());
    }

    @Override
    public Optional<Order> find(UUID id) {
        return database.lookUpDurable("SELECT * FROM certificate_order WHERE id = ?", id, SqlOrderStore::order);
    }

    @Override
    public Optional<Order> findByIdempotencyKey(Party requester, String key) {
        return database.lookUp(
                        "SELECT order_id FROM idempotency_key WHERE hash = ?",
                        storedForm(requester, key),
                        row -> row.getObject(1, UUID.class))
                .flatMap(this::find);
    }

    @Override
    public Page<Order> list(Filter filter, PageRequest page) {
        Selection selection = new Selection("certificate_order")
                .where("id < ?", page.cursorAs(UUID::fromString))
                .where("requester = ?", filter.owner())
                .where("status = ?", filter.status())
                .where("outcome = ?", filter.outcome())
                .containing(filter.search(), "names", "requester_name");
        return database.readDurable(handle -> selection.page(
                handle,
                "id DESC",
                page,
                (row, context) -> order(row),
                order -> order.id().toString()));
    }

    private History history(HistoryQuery query, Instant now, @Nullable Transaction within) {
        Map<String, Instant> liveUntil = new HashMap<>();
        for (String profile : query.profiles()) {
            Mark live = Mark.of(Mark.Kind.LIVE, profile, now.minusMillis(1));
            database.marks().after(live, 1, within).forEach(end -> liveUntil.put(profile, end));
        }
        Map<RateCounter, List<Instant>> issued = new HashMap<>();
        for (RateCounter counter : query.counters()) {
            Mark window = Mark.of(Mark.Kind.SLOT, counter.key(), now.minus(Duration.ofDays(counter.periodDays())));
            issued.put(counter, database.marks().after(window, counter.limit(), within));
        }
        return new History(liveUntil, issued);
    }

    /** Rows are made ready on the caller's thread, to spare the one writer. */
    private Consumer<Transaction> insertion(Entry entry) {
        Order order = entry.order();
        @Nullable
        Object[] row = {
            order.id(),
            order.createdAt().toEpochMilli(),
            order.requestedBy().key(),
            order.requestedBy().name(),
            Columns.json(StoredSubmission.of(order.submission())),
            Columns.names(order.ruling().names()),
            order.ruling().action().toString(),
            order.decision().outcome().toString(),
            Columns.json(order.decision()),
            order.ruling().policyRevision(),
            order.status().toString(),
            serialOf(order),
            order.error()
        };
        String key = entry.idempotencyKey() == null ? null : storedForm(order.requestedBy(), entry.idempotencyKey());
        List<Mark> slots = entry.rateKeys().stream()
                .map(rateKey -> Mark.of(Mark.Kind.SLOT, rateKey, order.createdAt()))
                .toList();
        return transaction -> {
            if (key != null) {
                transaction.append("INSERT INTO idempotency_key (hash, order_id) VALUES (?, ?)", key, order.id());
            }
            transaction.append(INSERT, row);
            slots.forEach(slot -> database.marks().add(transaction, order.id(), slot));
            transaction.audit(entry.event());
        };
    }

    private Consumer<Transaction> insertion(Order order, Signed signed) {
        @Nullable Object[] row = SqlCertificateStore.row(signed.certificate());
        Mark live = Mark.of(
                Mark.Kind.LIVE,
                signed.profile(),
                signed.certificate().validity().notAfter());
        return transaction -> {
            transaction.append(SqlCertificateStore.INSERT, row);
            database.marks().add(transaction, order.id(), live);
        };
    }

    static Order order(ResultSet row) throws SQLException {
        String serial = row.getString("serial");
        return new Order(
                row.getObject("id", UUID.class),
                Columns.instant(row, "created_at"),
                Columns.requester(row),
                Columns.json(row, "submission", StoredSubmission.class).toSubmission(),
                new Ruling(
                        Columns.json(row, "decision", Decision.class),
                        Columns.keyword(row, "action", Action.class),
                        Columns.names(row),
                        row.getLong("policy_revision")),
                Columns.keyword(row, "status", OrderStatus.class),
                serial == null ? null : new Serial(serial),
                row.getString("error"));
    }

    private static @Nullable String serialOf(Order order) {
        Serial serial = order.serial();
        return serial == null ? null : serial.hex();
    }

    /** The key itself leads, so that keys which begin with the time, as ACME's do, fall at one end of the index. */
    private static String storedForm(Party requester, String key) {
        return Printable.of(key.substring(0, Math.min(key.length(), 24)))
                + Sha256.hex(requester.key() + "\n" + key).substring(0, 32);
    }
}
