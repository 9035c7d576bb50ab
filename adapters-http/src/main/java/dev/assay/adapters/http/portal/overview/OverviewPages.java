package dev.assay.adapters.http.portal.overview;

import dev.assay.adapters.http.portal.frame.Form;
import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.frame.Show;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.alert.Alert;
import dev.assay.ports.in.alert.ManageAlerts;
import dev.assay.ports.in.order.FindOrders;
import dev.assay.ports.in.order.OrderResult;
import dev.assay.ports.in.overview.Overview;
import dev.assay.ports.in.overview.ShowOverview;
import dev.assay.ports.out.store.OrderStore;
import dev.assay.ports.out.store.PageRequest;
import java.util.List;
import java.util.Map;

/** The overview and the alerts. A user who oversees nothing gets a first page of their own records. */
public record OverviewPages(Portal portal, ShowOverview overview, ManageAlerts alerts, FindOrders orders)
        implements Routes {
    private static final PageRequest NEWEST_ORDERS = new PageRequest(null, 10);
    private static final PageRequest NEWEST_ALERTS = new PageRequest(null, 3);

    @Override
    public List<Route> routes() {
        Portal.Area overseers = portal.needing(Permission.OVERSEE);
        return List.of(
                portal.signedIn().page("/", this::home),
                overseers.page("/alerts", this::list),
                overseers.action("/alerts/acknowledge", this::acknowledge, this::list));
    }

    private void home(Visit visit) {
        Requester caller = visit.caller();
        if (!visit.may(Permission.OVERSEE)) {
            visit.render(
                    "overview/own",
                    Map.of(
                            "orders",
                            orders.list(caller, OrderStore.Filter.ALL, NEWEST_ORDERS)
                                    .map(OrderResult::order)
                                    .items()));
            return;
        }
        List<Alert> open = alerts.list(caller, true, NEWEST_ALERTS).items();
        Overview figures = overview.show(caller, ShowOverview.USUAL_DAYS);
        visit.render(
                "overview/overview", Map.of("overview", figures, "chart", new Chart(figures.days()), "alerts", open));
    }

    private void list(Visit visit) {
        boolean all = visit.query().flag("all");
        visit.render("overview/alerts", Map.of("page", alerts.list(visit.caller(), !all, visit.page()), "all", all));
    }

    private void acknowledge(Visit visit) {
        int id = visit.form().required("id", Form::wholeNumber);
        if (visit.form().flag("earlier")) {
            visit.done(
                    "/alerts",
                    "Acknowledged " + Show.count(alerts.acknowledgeThrough(visit.caller(), id), "alert") + ".");
        } else {
            alerts.acknowledge(visit.caller(), id);
            visit.done("/alerts", "Acknowledged the alert.");
        }
    }
}
