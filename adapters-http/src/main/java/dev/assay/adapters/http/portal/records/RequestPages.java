package dev.assay.adapters.http.portal.records;

import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.frame.Section;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.OrderStatus;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import dev.assay.ports.in.order.PlaceOrder;
import dev.assay.ports.in.order.PolicyGate;
import dev.assay.ports.in.platform.OrderWithPlatformKey;
import dev.assay.ports.out.pki.PkiReader;
import java.util.List;
import java.util.Map;

/** Asking for a certificate, with a preview of the decision. */
public record RequestPages(
        Portal portal, PkiReader reader, PolicyGate gate, PlaceOrder placing, OrderWithPlatformKey platform)
        implements Routes {
    @Override
    public List<Route> routes() {
        Portal.Area own = portal.signedIn();
        return List.of(
                own.page("/request", this::blank),
                own.action("/request", this::place, this::blank),
                own.action("/request/preview", this::preview, visit -> visit.render("records/preview")));
    }

    private void blank(Visit visit) {
        visit.form().preset("source", "csr").preset("purposes", ExtendedKeyUsage.SERVER_AUTH);
        visit.render("records/request");
    }

    private void preview(Visit visit) {
        RequestForm asked = RequestForm.of(visit);
        visit.render("records/preview", asked.isBlank() ? Map.of() : Map.of("evaluation", evaluate(visit, asked)));
    }

    private void place(Visit visit) {
        RequestForm asked = RequestForm.of(visit);
        OrderWithPlatformKey.HandedOver placed = asked.asksForKey()
                ? platform.placeAndHandOver(visit.caller(), asked.platformRequest())
                : new OrderWithPlatformKey.HandedOver(
                        placing.place(visit.caller(), asked.submission(reader), null), null);
        Order order = placed.result().order();
        Secret key = placed.privateKey();
        if (order.status() == OrderStatus.FAILED) {
            visit.reject(
                    422,
                    new InvalidInputException(
                            order.denied()
                                    ? "the request was denied; the decision says why"
                                    : "the order failed: " + order.error()));
            visit.render("records/request", Map.of("evaluation", evaluate(visit, asked)));
        } else if (key != null) {
            visit.render("records/issued", Map.of("result", placed.result(), "key", key));
        } else {
            visit.done(
                    Section.ORDERS.path(order.id()),
                    order.serial() == null ? "The order is placed." : "The certificate is issued.");
        }
    }

    private Evaluation evaluate(Visit visit, RequestForm asked) {
        return asked.asksForKey()
                ? platform.preview(visit.caller(), asked.platformRequest())
                : gate.preview(visit.caller(), asked.submission(reader));
    }
}
