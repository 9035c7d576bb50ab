package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.DELETE;
import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.bridge.BridgeRecord;
import dev.assay.ports.in.bridge.ManageBridges;
import io.javalin.http.Context;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Administration of Bridges. */
public final class BridgeRoutes implements Routes {
    private static final String BRIDGES = "/api/v1/bridges";
    private static final String ONE = BRIDGES + "/{name}";

    private final Bearer bearer;
    private final ManageBridges bridges;
    private final Clock clock;

    /** A Bridge in JSON. */
    record View(
            UUID id,
            String name,
            boolean alive,
            Instant createdAt,
            @Nullable Instant lastSeen) {}

    public BridgeRoutes(Bearer bearer, ManageBridges bridges, Clock clock) {
        this.bearer = bearer;
        this.bridges = bridges;
        this.clock = clock;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                bearer.route(POST, BRIDGES, Permission.MANAGE_PKI, this::add),
                bearer.route(GET, BRIDGES, Permission.MANAGE_PKI, this::list),
                bearer.route(GET, ONE, Permission.MANAGE_PKI, this::show),
                bearer.route(DELETE, ONE, Permission.MANAGE_PKI, this::delete));
    }

    private void add(Context context, Requester caller) {
        ManageBridges.Registered added =
                bridges.add(caller, Bodies.fields(context).only("name").text("name"));
        ObjectNode answer = Json.MAPPER.valueToTree(view(added.bridge()));
        Bodies.answer(
                context,
                201,
                answer.put("token", added.token().reveal())
                        .put("config", added.config().reveal()));
    }

    private void list(Context context, Requester caller) {
        Bodies.answer(context, 200, bridges.list(caller, Query.page(context)).map(this::view));
    }

    private void show(Context context, Requester caller) {
        Bodies.answer(context, 200, view(bridges.show(caller, context.pathParam("name"))));
    }

    private void delete(Context context, Requester caller) {
        bridges.delete(caller, context.pathParam("name"));
        context.status(204);
    }

    private View view(BridgeRecord bridge) {
        return new View(
                bridge.ref().id(),
                bridge.ref().name(),
                bridge.isAlive(clock.instant()),
                bridge.createdAt(),
                bridge.lastSeen());
    }
}
