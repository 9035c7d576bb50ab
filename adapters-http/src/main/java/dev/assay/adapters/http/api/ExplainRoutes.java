package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;

import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Requester;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.workbench.ExplainDecision;
import dev.assay.ports.out.pki.PkiReader;
import io.javalin.http.Context;
import java.util.List;

/** Why a request would get its decision, and why an order got its own. */
public final class ExplainRoutes implements Routes {

    private final Bearer bearer;
    private final PkiReader reader;
    private final ExplainDecision explain;

    public ExplainRoutes(Bearer bearer, PkiReader reader, ExplainDecision explain) {
        this.bearer = bearer;
        this.reader = reader;
        this.explain = explain;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                bearer.route(POST, "/api/v1/decisions/explanation", this::request),
                bearer.route(GET, "/api/v1/orders/{id}/explanation", this::order));
    }

    private void request(Context context, Requester caller) {
        OrderBody body = OrderBody.of(context);
        if (body.asksForKey() || !body.fields().has("csr")) {
            throw new InvalidInputException(
                    "csr is required: only a request with a CSR can be explained before it is placed");
        }
        Bodies.answer(context, 200, ExplainedView.of(explain.request(caller, body.submission(reader))));
    }

    private void order(Context context, Requester caller) {
        Bodies.answer(context, 200, ExplainedView.of(explain.order(caller, context.pathParam("id"))));
    }
}
