package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.domain.audit.AuditEntry;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.ports.out.store.AuditLog;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.sql.ResultSet;
import java.sql.SQLException;

/** The audit log in the {@code audit_entry} table. */
public final class SqlAuditLog implements AuditLog {
    private final Database database;

    public SqlAuditLog(Database database) {
        this.database = database;
    }

    @Override
    public void append(AuditEvent event) {
        database.change(transaction -> transaction.audit(event));
    }

    @Override
    public Page<AuditEntry> list(PageRequest page) {
        Selection selection = new Selection("audit_entry").where("seq < ?", page.cursorAs(Long::valueOf));
        return database.readDurable(handle -> selection.page(
                handle, "seq DESC", page, (row, context) -> entry(row), entry -> Long.toString(entry.sequence())));
    }

    static AuditEntry entry(ResultSet row) throws SQLException {
        return new AuditEntry(
                row.getLong("seq"),
                new AuditEvent(
                        Columns.instant(row, "happened_at"),
                        row.getString("actor"),
                        row.getString("action"),
                        row.getString("target"),
                        row.getString("detail")));
    }
}
