package dev.assay.adapters.http.acme;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.AcmeStatus;
import dev.assay.domain.acme.Authorization;
import dev.assay.domain.acme.Problem;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.in.acme.Authorize;
import io.javalin.http.Context;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Authorizations and their challenges (RFC 8555, section 7.5). */
public final class AuthorizationRoutes implements Routes {
    private final Resources resources;
    private final AcmeUrls urls;
    private final Authorize authorize;

    public AuthorizationRoutes(Resources resources, Authorize authorize) {
        this.resources = resources;
        this.urls = resources.urls();
        this.authorize = authorize;
    }

    @Override
    public List<Route> routes() {
        return Resources.all(
                resources.forClients(AcmeUrls.AUTHORIZATION + "{order}/{index}", this::authorization),
                resources.forClients(AcmeUrls.CHALLENGE + "{order}/{index}/{type}", this::challenge));
    }

    private void authorization(Context context, AcmeClient client, Jws request) {
        if (!request.isEmpty()
                && !AcmeStatus.DEACTIVATED.toString().equals(request.fields().optionalText("status"))) {
            throw ProblemType.MALFORMED.because("an authorization takes an empty payload, or the status deactivated");
        }
        String order = context.pathParam("order");
        Authorize.State state = request.isEmpty()
                ? authorize.show(client, order, index(context))
                : authorize.deactivate(client, order, index(context));

        Authorization authorization = state.authorization();
        ObjectNode view = Json.MAPPER
                .createObjectNode()
                .put("status", state.status().toString())
                .put("expires", state.order().expires().toString());
        view.putObject("identifier")
                .put("type", authorization.identifier().type())
                .put("value", authorization.host());
        ArrayNode challenges = view.putArray("challenges");
        state.types().forEach(type -> challenges.add(view(state, type)));
        answer(context, state, authorization.identifier().isWildcard() ? view.put("wildcard", true) : view);
    }

    private void challenge(Context context, AcmeClient client, Jws request) {
        String order = context.pathParam("order");
        ChallengeType type = ChallengeType.parse(context.pathParam("type"));
        if (!request.isEmpty() && !request.payload().isObject()) {
            throw ProblemType.MALFORMED.because("a challenge is answered with the payload {}");
        }
        Authorize.State state = request.isEmpty()
                ? authorize.show(client, order, index(context))
                : authorize.answer(client, order, index(context), type);
        if (!state.types().contains(type)) {
            throw new RefusedException(
                    RefusedException.Reason.NOT_FOUND,
                    "the authorization has no " + type + " challenge; it has " + state.types());
        }
        Resources.link(context, urls.authorization(state.order().id(), state.index()), "up");
        answer(context, state, view(state, type));
    }

    private ObjectNode view(Authorize.State state, ChallengeType type) {
        Authorization.Attempt attempt = state.authorization().attempt();
        AcmeStatus status = attempt == null ? AcmeStatus.PENDING : attempt.status();
        ObjectNode view = Json.MAPPER
                .createObjectNode()
                .put("type", type.toString())
                .put("url", urls.challenge(state.order().id(), state.index(), type))
                .put("token", state.authorization().token())
                .put("status", status.toString());
        if (attempt == null) {
            return view;
        }
        Problem error = attempt.error();
        if (error != null) {
            view.set("error", AcmeProblems.view(error));
        } else if (status == AcmeStatus.VALID) {
            view.put("validated", attempt.at().truncatedTo(ChronoUnit.SECONDS).toString());
        }
        return view;
    }

    private static void answer(Context context, Authorize.State state, ObjectNode view) {
        if (state.authorization().isValidating()) {
            context.header("Retry-After", "2");
        }
        Bodies.answer(context, 200, view);
    }

    private static int index(Context context) {
        String index = context.pathParam("index");
        if (!index.matches("[0-9]{1,4}")) {
            throw RefusedException.notFound("authorization", index);
        }
        return Integer.parseInt(index);
    }
}
