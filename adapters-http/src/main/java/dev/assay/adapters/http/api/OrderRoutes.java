package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;

import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Problems;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Requester;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.OrderStatus;
import dev.assay.ports.in.order.FindOrders;
import dev.assay.ports.in.order.OrderResult;
import dev.assay.ports.in.order.PlaceOrder;
import dev.assay.ports.in.order.PolicyGate;
import dev.assay.ports.in.platform.OrderWithPlatformKey;
import dev.assay.ports.out.pki.KeyWrapper;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.store.OrderStore;
import io.javalin.http.Context;
import java.util.List;

/** Placing and reading orders, and decisions that sign nothing. */
public final class OrderRoutes implements Routes {
    private static final String ORDERS = "/api/v1/orders";

    private final Bearer bearer;
    private final PkiReader reader;
    private final PlaceOrder placing;
    private final PolicyGate gate;
    private final FindOrders orders;
    private final OrderWithPlatformKey platform;
    private final KeyWrapper wrapper;

    public OrderRoutes(
            Bearer bearer,
            PkiReader reader,
            PlaceOrder placing,
            PolicyGate gate,
            FindOrders orders,
            OrderWithPlatformKey platform,
            KeyWrapper wrapper) {
        this.bearer = bearer;
        this.reader = reader;
        this.placing = placing;
        this.gate = gate;
        this.orders = orders;
        this.platform = platform;
        this.wrapper = wrapper;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                bearer.route(POST, ORDERS, this::place),
                bearer.route(GET, ORDERS, this::list),
                bearer.route(GET, ORDERS + "/{id}", this::show),
                bearer.route(POST, "/api/v1/decisions", this::decide));
    }

    private void place(Context context, Requester caller) {
        OrderBody body = OrderBody.of(context);
        String key = context.header("Idempotency-Key");
        OrderResult result = body.asksForKey()
                ? platform.place(caller, body.platformRequest(), body.recipient(wrapper), key)
                : placing.place(caller, body.submission(reader), key);
        Order order = result.order();
        context.header("Location", ORDERS + "/" + order.id());
        if (order.denied()) {
            // The order's own status ("failed") takes the place of the problem's number, which the response has anyway.
            String detail = "the request was denied: "
                    + String.join(", ", order.decision().denyingCodes());
            Problems.answer(context, 403, detail, Json.MAPPER.valueToTree(OrderView.of(result)));
        } else if (order.status() == OrderStatus.FAILED) {
            String detail = "the order failed: " + order.error();
            Problems.answer(context, 422, detail, Json.MAPPER.valueToTree(OrderView.of(result)));
        } else {
            Bodies.answer(context, order.status() == OrderStatus.COMPLETE ? 201 : 202, withKey(caller, result));
        }
    }

    private void decide(Context context, Requester caller) {
        OrderBody body = OrderBody.of(context);
        Evaluation evaluation = body.asksForKey()
                ? platform.preview(caller, body.platformRequest())
                : gate.preview(caller, body.submission(reader));
        Bodies.answer(context, 200, evaluation.decision());
    }

    private void show(Context context, Requester caller) {
        Bodies.answer(context, 200, withKey(caller, orders.show(caller, context.pathParam("id"))));
    }

    private void list(Context context, Requester caller) {
        OrderStore.Filter filter = new OrderStore.Filter(
                Query.text(context, "requester"),
                Query.text(context, "search"),
                Query.keyword(context, "status", OrderStatus.class),
                Query.keyword(context, "outcome", Outcome.class));
        Bodies.answer(
                context, 200, orders.list(caller, filter, Query.page(context)).map(OrderView::of));
    }

    private OrderView withKey(Requester caller, OrderResult result) {
        return OrderView.of(
                result, platform.encryptedKey(caller, result.order()).orElse(null));
    }
}
