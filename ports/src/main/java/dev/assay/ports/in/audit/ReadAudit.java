package dev.assay.ports.in.audit;

import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditEntry;
import dev.assay.ports.out.store.AuditLog;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;

/** Shows the audit log to those who administer the server. */
public final class ReadAudit {
    private final AuditLog log;

    public ReadAudit(AuditLog log) {
        this.log = log;
    }

    public Page<AuditEntry> list(Requester caller, PageRequest page) {
        caller.require(Permission.ADMINISTER);
        return log.list(page);
    }
}
