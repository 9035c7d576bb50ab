package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.GET;

import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.ports.in.audit.VerifyAudit;
import io.javalin.http.Context;
import java.util.List;
import java.util.Objects;

/** Checking the audit log. A broken log is an answer, not a failure. */
public final class AuditVerificationRoutes implements Routes {
    private final Bearer bearer;
    private final VerifyAudit verification;

    public AuditVerificationRoutes(Bearer bearer, VerifyAudit verification) {
        this.bearer = bearer;
        this.verification = verification;
    }

    @Override
    public List<Route> routes() {
        return List.of(bearer.route(GET, "/api/v1/audit/verification", Permission.ADMINISTER, this::verify));
    }

    private void verify(Context context, Requester caller) {
        long leg = Objects.requireNonNullElse(Query.count(context, "entries"), VerifyAudit.LEG);
        Bodies.answer(context, 200, verification.verify(caller, Query.count(context, "after"), leg));
    }
}
