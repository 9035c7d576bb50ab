package dev.assay.adapters.persistence.database;

import dev.assay.domain.audit.AuditEvent;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.jspecify.annotations.Nullable;

/** The transaction that a group of changes share. */
public final class Transaction {
    private final Handle handle;
    private final Map<String, List<@Nullable Object[]>> appended = new LinkedHashMap<>();
    private final List<AuditEvent> events = new ArrayList<>();
    private final List<Runnable> whenDurable = new ArrayList<>();
    private final List<Runnable> whenUndone = new ArrayList<>();

    Transaction(Handle handle) {
        this.handle = handle;
    }

    /** For statements and queries, which see every row appended so far. */
    public Handle handle() {
        flush();
        return handle;
    }

    /**
     * Inserts a row later, in one batch with all others of the same statement. It is only for rows that no constraint
     * orders and that seldom conflict, since the group is then run again in halves to find the change at fault.
     */
    public void append(String insert, @Nullable Object... values) {
        appended.computeIfAbsent(insert, sql -> new ArrayList<>()).add(values);
    }

    /** Puts the event in the audit log, if and only if the change is stored. */
    public void audit(AuditEvent event) {
        events.add(event);
    }

    /** Runs the action once the change is on disk, before its caller hears of it. */
    public void whenDurable(Runnable action) {
        whenDurable.add(action);
    }

    /** Runs the action if the change turns out not to be stored. */
    public void whenUndone(Runnable action) {
        whenUndone.add(action);
    }

    /** Writes all that is still held back. */
    void finish() {
        AuditChain.extend(this, handle, events);
        flush();
    }

    void announceDurable() {
        whenUndone.clear();
        whenDurable.forEach(Runnable::run);
    }

    /** Rolls back, unless the transaction was stored. */
    void end() {
        whenUndone.forEach(Runnable::run);
        whenUndone.clear();
        if (handle.isInTransaction()) {
            handle.rollback();
        }
    }

    /** Plain JDBC, because on the path of every order JDBI's binding cost as much as the insert. */
    private void flush() {
        appended.forEach((insert, rows) -> {
            try (PreparedStatement statement = handle.getConnection().prepareStatement(insert)) {
                for (@Nullable Object[] row : rows) {
                    for (int i = 0; i < row.length; i++) {
                        statement.setObject(i + 1, row[i]);
                    }
                    statement.addBatch();
                }
                statement.executeBatch();
            } catch (SQLException e) {
                throw new UnableToExecuteStatementException(e, null);
            }
        });
        appended.clear();
    }
}
