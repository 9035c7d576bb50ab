package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.order.OrderStatus;
import dev.assay.ports.out.store.ActivityStore;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** The tables that are derived from orders, behind {@code activity_cursor}. */
public final class SqlActivityStore implements ActivityStore {

    private final Database database;

    public SqlActivityStore(Database database) {
        this.database = database;
    }

    @Override
    public UUID cursor() {
        return database.read(handle -> cursor(handle, "SELECT order_id FROM activity_cursor"));
    }

    @Override
    public List<Placed> after(UUID id, int limit) {
        return database.readDurable(handle ->
                handle.select("""
                        SELECT o.id, o.created_at, o.requester, o.requester_name, o.status, o.outcome, o.names, o.decision,
                            o.serial, m.moment, m.fingerprint
                        FROM certificate_order o LEFT JOIN history_mark m ON m.order_id = o.id AND m.kind = 'LIVE'
                        WHERE o.id > ? ORDER BY o.id LIMIT ?
                        """, id, limit).map((row, context) -> placed(row)).list());
    }

    @Override
    public void settle(UUID from, UUID to, Map<Counter, Long> counts, Collection<Expiry> expiries) {
        database.change(transaction -> {
            Handle handle = transaction.handle();
            if (handle.execute("UPDATE activity_cursor SET order_id = ? WHERE order_id = ?", to, from) > 0) {
                counts.forEach((counter, orders) -> add(handle, counter, orders));
                ExpiryWatch.add(handle, expiries);
            }
        });
    }

    @Override
    public Map<Counter, Long> countsSince(LocalDate day) {
        return database.read(handle -> handle.select("SELECT * FROM daily_count WHERE epoch_day >= ?", day.toEpochDay())
                .map((row, context) -> Map.entry(
                        new Counter(
                                LocalDate.ofEpochDay(row.getLong("epoch_day")),
                                Measure.valueOf(row.getString("measure")),
                                row.getString("policy"),
                                row.getString("code")),
                        row.getLong("orders")))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    @Override
    public List<IssuedCertificate> expiring(Instant now, Instant before, Collection<Expiry> unsettled, int limit) {
        return ExpiryWatch.soonest(database, now, before, unsettled, limit);
    }

    @Override
    public void noteRefusals() {
        CourierStates.noteRefusals(database);
    }

    @Override
    public List<CourierState> couriers() {
        return database.read(CourierStates::all);
    }

    /** Keeps other nodes out of the derived tables until the transaction ends. */
    static void lock(Handle handle) {
        cursor(handle, "SELECT order_id FROM activity_cursor FOR UPDATE");
    }

    private static UUID cursor(Handle handle, String sql) {
        return handle.select(sql)
                .map((row, context) -> row.getObject(1, UUID.class))
                .one();
    }

    private static void add(Handle handle, Counter counter, long orders) {
        Object[] values = {
            orders, counter.day().toEpochDay(), counter.measure().name(), counter.policy(), counter.code()
        };
        int changed = handle.execute(
                "UPDATE daily_count SET orders = orders + ? WHERE epoch_day = ? AND measure = ? AND policy = ? AND code = ?",
                values);
        if (changed == 0) {
            handle.execute(
                    "INSERT INTO daily_count (orders, epoch_day, measure, policy, code) VALUES (?, ?, ?, ?, ?)",
                    values);
        }
    }

    /** Most orders were allowed, and for those no JSON is read. */
    private static Placed placed(ResultSet row) throws SQLException {
        Outcome outcome = Columns.keyword(row, "outcome", Outcome.class);
        String serial = row.getString("serial");
        String profile = row.getString("fingerprint");
        return new Placed(
                row.getObject("id", UUID.class),
                Columns.instant(row, "created_at"),
                Columns.requester(row),
                Columns.keyword(row, "status", OrderStatus.class),
                outcome,
                outcome == Outcome.WARNED ? Columns.names(row) : List.of(),
                outcome == Outcome.ALLOWED
                        ? List.of()
                        : Columns.json(row, "decision", Decision.class).violations(),
                serial == null || profile == null
                        ? null
                        : new Expiry(Columns.instant(row, "moment"), new Serial(serial), profile));
    }
}
