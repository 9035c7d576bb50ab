package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.DELETE;
import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.PATCH;
import static io.javalin.http.HandlerType.POST;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Fields;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Networks;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.courier.AuthMethod;
import dev.assay.domain.courier.Pin;
import dev.assay.domain.courier.Pins;
import dev.assay.domain.grant.Grants;
import dev.assay.ports.in.courier.CourierChanges;
import dev.assay.ports.in.courier.CourierSetup;
import dev.assay.ports.in.courier.ManageCouriers;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Administration of couriers. */
public final class CourierRoutes implements Routes {
    private static final String COURIERS = "/api/v1/couriers";
    private static final String ONE = COURIERS + "/{courier}";

    private final Bearer bearer;
    private final ManageCouriers couriers;
    private final CourierSetup setup;

    public CourierRoutes(Bearer bearer, ManageCouriers couriers, CourierSetup setup) {
        this.bearer = bearer;
        this.couriers = couriers;
        this.setup = setup;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                bearer.route(POST, COURIERS, Permission.MANAGE_PKI, this::add),
                bearer.route(GET, COURIERS, Permission.MANAGE_PKI, this::list),
                bearer.route(GET, ONE, Permission.MANAGE_PKI, this::show),
                bearer.route(PATCH, ONE, Permission.MANAGE_PKI, this::update),
                bearer.route(DELETE, ONE, Permission.MANAGE_PKI, this::delete),
                bearer.route(POST, ONE + "/rotate-secret", Permission.MANAGE_PKI, this::rotate));
    }

    private void add(Context context, Requester caller) {
        Fields body = fields(context, "name");
        List<String> names = names(body);
        answerWithSetup(context, 201, couriers.add(caller, body.text("name"), changes(body)), names);
    }

    private void list(Context context, Requester caller) {
        Bodies.answer(context, 200, couriers.list(caller, Query.page(context)).map(CourierView::of));
    }

    private void show(Context context, Requester caller) {
        Bodies.answer(context, 200, CourierView.of(couriers.show(caller, context.pathParam("courier"))));
    }

    private void update(Context context, Requester caller) {
        Fields body = fields(context);
        List<String> names = names(body);
        answerWithSetup(context, 200, couriers.update(caller, context.pathParam("courier"), changes(body)), names);
    }

    private void answerWithSetup(
            Context context, int status, ManageCouriers.Registered registered, List<String> names) {
        ObjectNode view = Json.MAPPER.valueToTree(CourierView.of(registered));
        CourierSetup.Instructions instructions = setup.instructions(registered, names);
        Bodies.answer(
                context,
                status,
                view.putPOJO("warnings", instructions.warnings()).put("config", instructions.config()));
    }

    private static Fields fields(Context context, String... more) {
        return Bodies.fields(context)
                .only(Stream.of(
                                List.of("grants", "method", "sources", "enabled", "names"),
                                List.of(Pin.values()),
                                List.of(more))
                        .flatMap(List::stream)
                        .map(String::valueOf)
                        .toArray(String[]::new));
    }

    private static List<String> names(Fields body) {
        return body.list("names", CourierSetup::checked);
    }

    private static CourierChanges changes(Fields body) {
        Pins pins = Pins.NONE;
        for (Pin pin : Pin.values()) {
            pins = pins.with(pin, body.optionalText(pin.toString()));
        }
        return new CourierChanges(
                body.has("grants") ? Grants.parse(body.texts("grants")) : null,
                body.optional("method", AuthMethod::parse),
                pins,
                body.has("sources") ? Networks.parse(body.texts("sources")) : null,
                body.optionalFlag("enabled"));
    }

    private void delete(Context context, Requester caller) {
        couriers.delete(caller, context.pathParam("courier"));
        context.status(204);
    }

    private void rotate(Context context, Requester caller) {
        Integer hours = Bodies.fields(context).only("overlap_hours").optionalInt("overlap_hours");
        Duration overlap = Duration.ofHours(Objects.requireNonNullElse(hours, ManageCouriers.USUAL_OVERLAP_HOURS));
        Bodies.answer(
                context, 200, CourierView.of(couriers.rotateSecret(caller, context.pathParam("courier"), overlap)));
    }
}
