package dev.assay.adapters.persistence.store;

import dev.assay.domain.decision.RateCounter;
import dev.assay.domain.order.Order;
import dev.assay.domain.text.Printable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** The {@code rate_slot} table: when each name and registered domain was given a certificate. */
final class RateSlots {
    private RateSlots() {}

    /** The newest slots inside the counter's window, no more than its limit. */
    static List<Instant> newest(Handle handle, RateCounter counter, Instant now) {
        return handle.select(
                        "SELECT taken_at FROM rate_slot WHERE rate_key = ? AND taken_at > ? ORDER BY rate_key, taken_at DESC LIMIT ?",
                        Printable.of(counter.key()),
                        now.minus(Duration.ofDays(counter.periodDays())).toEpochMilli(),
                        counter.limit())
                .map((row, context) -> Columns.instant(row, "taken_at"))
                .list();
    }

    static void take(Handle handle, Order order, Set<String> keys) {
        for (String key : keys) {
            handle.execute(
                    "INSERT INTO rate_slot (rate_key, taken_at, order_id) VALUES (?, ?, ?)",
                    Printable.of(key),
                    order.createdAt().toEpochMilli(),
                    order.id());
        }
    }

    /** Scans the table: an order seldom fails after it was allowed, and an index would cost every issuance. */
    static void release(Handle handle, Order order) {
        handle.execute("DELETE FROM rate_slot WHERE order_id = ?", order.id());
    }
}
