package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.GET;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.http.metrics.Scrape;
import dev.assay.adapters.http.web.Origins;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.http.web.Tunnels;
import dev.assay.domain.access.Networks;
import dev.assay.domain.access.Permission;
import io.javalin.http.Context;
import java.util.List;

/** The metrics, for the listed addresses and for callers who may see everyone's records. */
public final class MetricsRoutes implements Routes {
    private static final String PATH = "/metrics";

    private final Bearer bearer;
    private final Origins origins;
    private final Networks scrapers;
    private final Scrape scrape;

    public MetricsRoutes(Bearer bearer, Origins origins, Networks scrapers, Scrape scrape) {
        this.bearer = bearer;
        this.origins = origins;
        this.scrapers = scrapers;
        this.scrape = scrape;
    }

    @Override
    public List<Route> routes() {
        Route guarded = bearer.route(GET, PATH, Permission.OVERSEE, (context, caller) -> answer(context));
        return List.of(new Route(GET, PATH, guarded.audience(), context -> {
            if (Tunnels.bridgeOf(context) == null && scrapers.contains(origins.address(context))) {
                answer(context);
            } else {
                guarded.handler().handle(context);
            }
        }));
    }

    private void answer(Context context) {
        context.contentType("text/plain; version=0.0.4; charset=utf-8")
                .result(scrape.text().getBytes(UTF_8));
    }
}
