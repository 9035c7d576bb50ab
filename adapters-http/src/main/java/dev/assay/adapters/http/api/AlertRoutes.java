package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;

import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.request.San;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.alert.ManageAlerts;
import dev.assay.ports.in.overview.Overview;
import dev.assay.ports.in.overview.ShowOverview;
import io.javalin.http.Context;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Alerts and the overview. */
public final class AlertRoutes implements Routes {

    private static final String ALERTS = "/api/v1/alerts";

    private final Bearer bearer;
    private final ManageAlerts alerts;
    private final ShowOverview overview;

    record ExpiringView(String serial, Instant notAfter, PartyView requestedBy, List<String> names) {}

    record OverviewView(
            List<ExpiringView> expiring,
            boolean moreExpiring,
            List<Overview.Day> days,
            List<Overview.BrokenRule> brokenRules,
            List<Overview.CourierTrouble> couriers,
            long openAlerts) {}

    public AlertRoutes(Bearer bearer, ManageAlerts alerts, ShowOverview overview) {
        this.bearer = bearer;
        this.alerts = alerts;
        this.overview = overview;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                bearer.route(GET, ALERTS, Permission.OVERSEE, this::list),
                bearer.route(POST, ALERTS + "/acknowledge", Permission.OVERSEE, this::acknowledgeThrough),
                bearer.route(POST, ALERTS + "/{id}/acknowledge", Permission.OVERSEE, this::acknowledge),
                bearer.route(GET, "/api/v1/overview", Permission.OVERSEE, this::overview));
    }

    private void list(Context context, Requester caller) {
        Bodies.answer(
                context,
                200,
                alerts.list(caller, Query.flag(context, "open"), Query.page(context))
                        .map(AlertView::of));
    }

    private void acknowledge(Context context, Requester caller) {
        Bodies.answer(context, 200, AlertView.of(alerts.acknowledge(caller, id(context.pathParam("id")))));
    }

    private void acknowledgeThrough(Context context, Requester caller) {
        String through = Query.text(context, "through");
        if (through == null) {
            throw new InvalidInputException("through is required: the id of the newest alert to acknowledge");
        }
        Bodies.answer(context, 200, Map.of("acknowledged", alerts.acknowledgeThrough(caller, id(through))));
    }

    private void overview(Context context, Requester caller) {
        Overview shown = overview.show(
                caller, Objects.requireNonNullElse(Query.number(context, "days"), ShowOverview.USUAL_DAYS));
        List<ExpiringView> expiring = shown.expiring().stream()
                .map(certificate -> new ExpiringView(
                        certificate.serial().hex(),
                        certificate.validity().notAfter(),
                        PartyView.of(certificate.requestedBy()),
                        certificate.names().stream().map(San::value).toList()))
                .toList();
        Bodies.answer(
                context,
                200,
                new OverviewView(
                        expiring,
                        shown.moreExpiring(),
                        shown.days(),
                        shown.brokenRules(),
                        shown.couriers(),
                        shown.openAlerts()));
    }

    private static long id(String text) {
        if (!text.matches("[0-9]{1,18}")) {
            throw RefusedException.notFound("alert", text);
        }
        return Long.parseLong(text);
    }
}
