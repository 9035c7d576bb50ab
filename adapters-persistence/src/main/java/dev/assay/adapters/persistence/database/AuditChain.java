package dev.assay.adapters.persistence.database;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.audit.AuditLink;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** Adds to the audit log. Only one writer runs at a time, so the chain has no gap and no fork. */
final class AuditChain {
    private static final String INSERT =
            "INSERT INTO audit_entry (seq, happened_at, actor, action, target, detail, hash) VALUES (?, ?, ?, ?, ?, ?, ?)";

    private AuditChain() {}

    /** The end of the chain has a row of its own, so that entries cut from the end leave a gap. */
    static void extend(Transaction transaction, Handle handle, List<AuditEvent> events) {
        if (events.isEmpty()) {
            return;
        }
        AuditLink link = handle.select("SELECT seq, hash FROM audit_head")
                .map((row, context) -> new AuditLink(row.getLong(1), row.getString(2)))
                .one();
        for (AuditEvent event : events) {
            link = link.next(event);
            transaction.append(
                    INSERT,
                    link.sequence(),
                    event.at().toEpochMilli(),
                    event.actor(),
                    event.action(),
                    event.target(),
                    event.detail(),
                    link.hash());
        }
        handle.execute("UPDATE audit_head SET seq = ?, hash = ?", link.sequence(), link.hash());
    }
}
