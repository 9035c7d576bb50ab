package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.domain.access.Party;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.OrderStatus;
import dev.assay.domain.request.Validity;
import dev.assay.ports.out.store.ActivityStore.CourierState;
import dev.assay.ports.out.store.ActivityStore.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** The last that was heard of each courier, and the {@code courier_refusal} table that is part of it. */
final class CourierStates {

    private record Progress(long read, long newest) {}

    private CourierStates() {}

    static List<CourierState> all(Handle handle) {
        return handle.select("""
                        SELECT c.id, c.name, c.last_seen, r.happened_at, r.reason FROM courier c
                        LEFT JOIN courier_refusal r ON r.name = c.name AND r.happened_at >= c.created_at
                        WHERE c.enabled ORDER BY c.name
                        """).map((row, context) -> state(handle, row)).list();
    }

    static void noteRefusals(Database database) {
        Progress progress = database.read(handle -> handle.select(
                        "SELECT audit_seq, (SELECT COALESCE(MAX(seq), 0) FROM audit_entry) FROM activity_cursor")
                .map((row, context) -> new Progress(row.getLong(1), row.getLong(2)))
                .one());
        if (progress.newest() <= progress.read()) {
            return;
        }
        Map<String, Refusal> refusals = new HashMap<>();
        database.read(handle -> handle.select("""
                        SELECT target, happened_at, detail FROM audit_entry
                        WHERE seq > ? AND seq <= ? AND action = 'auth.failed' AND target IN (SELECT name FROM courier)
                        ORDER BY seq
                        """, progress.read(), progress.newest())
                        .map((row, context) -> Map.entry(
                                row.getString("target"),
                                new Refusal(Columns.instant(row, "happened_at"), row.getString("detail"))))
                        .list())
                .forEach(refusal -> refusals.put(refusal.getKey(), refusal.getValue()));
        database.change(transaction -> {
            Handle handle = transaction.handle();
            if (handle.execute(
                            "UPDATE activity_cursor SET audit_seq = ? WHERE audit_seq < ?",
                            progress.newest(),
                            progress.newest())
                    > 0) {
                refusals.forEach((name, refusal) -> {
                    handle.execute("DELETE FROM courier_refusal WHERE name = ?", name);
                    handle.execute(
                            "INSERT INTO courier_refusal (name, happened_at, reason) VALUES (?, ?, ?)",
                            name,
                            refusal.at().toEpochMilli(),
                            refusal.reason());
                });
            }
        });
    }

    private static CourierState state(Handle handle, ResultSet courier) throws SQLException {
        UUID id = courier.getObject("id", UUID.class);
        String name = courier.getString("name");
        String key = new Party(Party.Kind.COURIER, id.toString(), name).key();
        Instant refusedAt = Columns.optionalInstant(courier, "happened_at");
        Optional<Order> last = handle.select(
                        "SELECT * FROM certificate_order WHERE requester = ? ORDER BY requester, id DESC LIMIT 1", key)
                .map((row, context) -> SqlOrderStore.order(row))
                .findOne();
        return new CourierState(
                id,
                name,
                Columns.optionalInstant(courier, "last_seen"),
                refusedAt == null ? null : new Refusal(refusedAt, courier.getString("reason")),
                last.filter(order -> order.status() == OrderStatus.FAILED).orElse(null),
                last.map(Order::serial)
                        .flatMap(serial -> validity(handle, serial))
                        .orElse(null));
    }

    private static Optional<Validity> validity(Handle handle, Serial serial) {
        return handle.select("SELECT not_before, not_after FROM certificate WHERE serial = ?", serial.hex())
                .map((row, context) ->
                        new Validity(Columns.instant(row, "not_before"), Columns.instant(row, "not_after")))
                .findOne();
    }
}
