package dev.assay.adapters.persistence.database;

import dev.assay.domain.audit.AuditEvent;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The transaction that a group of changes share. */
public final class Transaction {
    private final Handle handle;
    private final List<AuditEvent> events = new ArrayList<>();
    private final List<Runnable> whenDurable = new ArrayList<>();

    Transaction(Handle handle) {
        this.handle = handle;
    }

    public Handle handle() {
        return handle;
    }

    /** Puts the event in the audit log, if and only if the change is stored. */
    public void audit(AuditEvent event) {
        events.add(event);
    }

    /** Runs the action once the change is on disk, before its caller hears of it. */
    public void whenDurable(Runnable action) {
        whenDurable.add(action);
    }

    void writeAudit() {
        if (events.isEmpty()) {
            return;
        }
        try (PreparedBatch batch = handle.prepareBatch(
                "INSERT INTO audit_entry (happened_at, actor, action, target, detail) VALUES (?, ?, ?, ?, ?)")) {
            for (AuditEvent event : events) {
                batch.add(event.at().toEpochMilli(), event.actor(), event.action(), event.target(), event.detail());
            }
            batch.execute();
        }
    }

    void announceDurable() {
        whenDurable.forEach(Runnable::run);
    }
}
