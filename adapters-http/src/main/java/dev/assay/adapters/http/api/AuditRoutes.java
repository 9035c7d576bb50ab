package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.GET;

import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditEntry;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.ports.in.audit.ReadAudit;
import io.javalin.http.Context;
import java.time.Instant;
import java.util.List;

/** Reading the audit log. */
public final class AuditRoutes implements Routes {
    private final Bearer bearer;
    private final ReadAudit audit;

    record EntryView(long sequence, Instant at, String actor, String action, String target, String detail) {
        static EntryView of(AuditEntry entry) {
            AuditEvent event = entry.event();
            return new EntryView(
                    entry.sequence(), event.at(), event.actor(), event.action(), event.target(), event.detail());
        }
    }

    public AuditRoutes(Bearer bearer, ReadAudit audit) {
        this.bearer = bearer;
        this.audit = audit;
    }

    @Override
    public List<Route> routes() {
        return List.of(bearer.route(GET, "/api/v1/audit", Permission.ADMINISTER, this::list));
    }

    private void list(Context context, Requester caller) {
        Bodies.answer(context, 200, audit.list(caller, Query.page(context)).map(EntryView::of));
    }
}
