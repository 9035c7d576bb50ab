package dev.assay.adapters.http.portal.records;

import dev.assay.adapters.http.portal.frame.Form;
import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.order.OrderStatus;
import dev.assay.domain.text.Keywords;
import dev.assay.domain.text.Printable;
import dev.assay.ports.in.order.FindOrders;
import dev.assay.ports.in.order.OrderResult;
import dev.assay.ports.in.workbench.ExplainDecision;
import dev.assay.ports.out.store.OrderStore;
import java.util.List;
import java.util.Map;

/** Orders, each with its decision explained. */
public record OrderPages(Portal portal, FindOrders orders, ExplainDecision explain) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                portal.signedIn().page("/orders", this::list), portal.signedIn().page("/orders/{id}", this::show));
    }

    private void list(Visit visit) {
        Form query = visit.query();
        OrderStore.Filter filter = new OrderStore.Filter(
                query.optional("requester", Printable::of),
                query.optional("search", text -> text),
                query.optional("status", word -> Keywords.parse(OrderStatus.class, "status", word)),
                query.optional("outcome", word -> Keywords.parse(Outcome.class, "outcome", word)));
        visit.render(
                "records/orders",
                Map.of(
                        "page",
                        orders.list(visit.caller(), filter, visit.page()).map(OrderResult::order),
                        "filtered",
                        !filter.equals(OrderStore.Filter.ALL)));
    }

    private void show(Visit visit) {
        String id = visit.path("id");
        visit.render(
                "records/order",
                Map.of(
                        "order",
                        orders.show(visit.caller(), id).order(),
                        "explained",
                        explain.order(visit.caller(), id)));
    }
}
