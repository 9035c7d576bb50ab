package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;

import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.http.web.Tunnels;
import dev.assay.domain.text.Secret;
import dev.assay.ports.in.bridge.IdentifyBridge;
import io.javalin.http.Context;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** The two routes that a Bridge calls. Its token opens no other. */
public final class TunnelRoutes implements Routes {
    private static final Route.Audience BRIDGES = new Route.Audience(false, null);

    private static final String TOKEN_KIND = "bridge token";

    private final Bearer bearer;
    private final IdentifyBridge bridges;
    private final URI publicUrl;

    public TunnelRoutes(Bearer bearer, IdentifyBridge bridges, URI publicUrl) {
        this.bearer = bearer;
        this.bridges = bridges;
        this.publicUrl = publicUrl;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                new Route(GET, Tunnels.PATH, BRIDGES, this::tunnel),
                new Route(POST, Tunnels.HEARTBEAT_PATH, BRIDGES, this::heartbeat));
    }

    private void tunnel(Context context) {
        Secret token = Bearer.token(context);
        Tunnels.open(
                context,
                bearer.check(context, TOKEN_KIND, bridges::identify),
                () -> bridges.find(token).isPresent());
    }

    private void heartbeat(Context context) {
        Bearer.token(context);
        Tunnels.requirePossible(context);
        Bodies.answer(
                context,
                200,
                Map.of(
                        "name",
                        bearer.check(context, TOKEN_KIND, bridges::heartbeat).name(),
                        "public_url",
                        publicUrl.toString()));
    }
}
