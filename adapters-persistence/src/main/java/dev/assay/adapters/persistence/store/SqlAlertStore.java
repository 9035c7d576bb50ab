package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.domain.alert.Alert;
import dev.assay.domain.alert.Notice;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.ports.out.store.AlertStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** Alerts in the {@code alert} table. */
public final class SqlAlertStore implements AlertStore {

    private final Database database;

    public SqlAlertStore(Database database) {
        this.database = database;
    }

    @Override
    public void raise(List<Notice> notices, boolean deliver) {
        List<Notice> news = database.read(handle -> unknown(handle, notices));
        if (news.isEmpty()) {
            return;
        }
        Alert.Delivery delivery = deliver ? Alert.Delivery.PENDING : Alert.Delivery.NONE;
        database.change(transaction -> {
            SqlActivityStore.lock(transaction.handle());
            try (PreparedBatch batch = transaction.handle().prepareBatch("""
                    INSERT INTO alert (kind, alert_key, raised_at, message, order_id, delivery, next_attempt_at)
                    VALUES (?, ?, ?, ?, CAST(? AS UUID), ?, CAST(? AS BIGINT))
                    """)) {
                for (Notice notice : unknown(transaction.handle(), news)) {
                    long at = notice.at().toEpochMilli();
                    batch.add(
                            notice.kind(),
                            notice.key(),
                            at,
                            notice.message(),
                            notice.orderId(),
                            delivery.toString(),
                            deliver ? at : null);
                }
                batch.execute();
            }
        });
    }

    @Override
    public Page<Alert> list(boolean onlyOpen, PageRequest page) {
        Selection selection = new Selection("alert")
                .where("id < ?", page.cursorAs(Long::valueOf))
                .where("acknowledged = ?", onlyOpen ? false : null);
        return database.read(handle -> selection.page(
                handle,
                onlyOpen ? "acknowledged, id DESC" : "id DESC",
                page,
                (row, context) -> alert(row),
                alert -> Long.toString(alert.id())));
    }

    @Override
    public Optional<Alert> find(long id) {
        return first("WHERE id = ?", id);
    }

    @Override
    public long countOpen() {
        return database.read(handle -> handle.select("SELECT COUNT(*) FROM alert WHERE acknowledged = FALSE")
                .mapTo(long.class)
                .one());
    }

    @Override
    public int acknowledge(long first, long last, AuditEvent event) {
        return database.write(transaction -> {
            int changed = transaction.handle().execute("""
                    UPDATE alert SET acknowledged = TRUE, acknowledged_at = ?, acknowledged_by = ?
                    WHERE acknowledged = FALSE AND id BETWEEN ? AND ?
                    """, event.at().toEpochMilli(), event.actor(), first, last);
            if (changed > 0) {
                transaction.audit(event);
            }
            return changed;
        });
    }

    @Override
    public Optional<Alert> due(Instant now) {
        return first("WHERE next_attempt_at BETWEEN 0 AND ? ORDER BY next_attempt_at LIMIT 1", now.toEpochMilli());
    }

    @Override
    public boolean claim(Alert alert, Instant next) {
        return database.write(transaction ->
                transaction.handle().execute("""
                UPDATE alert SET attempts = attempts + 1, next_attempt_at = ?
                WHERE id = ? AND attempts = ? AND delivery = 'pending'
                """, next.toEpochMilli(), alert.id(), alert.attempts()) > 0);
    }

    @Override
    public void attempted(Alert alert, Alert.Delivery delivery, @Nullable String error) {
        String ending = delivery == Alert.Delivery.PENDING ? "" : ", next_attempt_at = NULL";
        database.change(transaction -> transaction
                .handle()
                .execute(
                        "UPDATE alert SET delivery = ?, delivery_error = ?" + ending
                                + " WHERE id = ? AND delivery = 'pending'",
                        delivery.toString(),
                        error,
                        alert.id()));
    }

    @Override
    public void deleteBefore(Instant raised) {
        database.change(transaction ->
                transaction.handle().execute("DELETE FROM alert WHERE raised_at < ?", raised.toEpochMilli()));
    }

    private Optional<Alert> first(String condition, long value) {
        return database.read(handle -> handle.select("SELECT * FROM alert " + condition, value)
                .map((row, context) -> alert(row))
                .findOne());
    }

    /** One range is read, since the keys of many notices are orders' ids, which lie together. */
    private static List<Notice> unknown(Handle handle, List<Notice> notices) {
        List<String> keys = notices.stream().map(Notice::key).toList();
        Set<List<String>> known = new HashSet<>(handle.select(
                        "SELECT kind, alert_key FROM alert WHERE alert_key BETWEEN ? AND ?",
                        Collections.min(keys),
                        Collections.max(keys))
                .map((row, context) -> List.of(row.getString(1), row.getString(2)))
                .list());
        return notices.stream()
                .filter(notice -> known.add(List.of(notice.kind(), notice.key())))
                .toList();
    }

    private static Alert alert(ResultSet row) throws SQLException {
        return new Alert(
                row.getLong("id"),
                new Notice(
                        row.getString("kind"),
                        row.getString("alert_key"),
                        Columns.instant(row, "raised_at"),
                        row.getString("message"),
                        row.getObject("order_id", UUID.class)),
                Columns.optionalInstant(row, "acknowledged_at"),
                row.getString("acknowledged_by"),
                Columns.keyword(row, "delivery", Alert.Delivery.class),
                row.getInt("attempts"),
                row.getString("delivery_error"));
    }
}
