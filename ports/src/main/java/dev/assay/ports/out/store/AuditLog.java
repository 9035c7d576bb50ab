package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEntry;
import dev.assay.domain.audit.AuditEvent;

/** The audit log. Most events reach it through the store whose change they describe. */
public interface AuditLog {

    void append(AuditEvent event);

    /** Newest first. */
    Page<AuditEntry> list(PageRequest page);
}
