package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.GET;

import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.text.Pem;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.health.CheckHealth;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;

/** What anyone may ask: the server's health and its roots. */
public final class PublicRoutes implements Routes {
    private final CheckHealth health;
    private final Authorities authorities;

    record HealthView(String status, Map<String, String> problems) {}

    public PublicRoutes(CheckHealth health, Authorities authorities) {
        this.health = health;
        this.authorities = authorities;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(GET, "/healthz", context -> health(context, 200)),
                Route.open(GET, "/readyz", context -> health(context, 503)),
                Route.open(GET, "/roots.pem", this::roots));
    }

    private void health(Context context, int statusWhenUnready) {
        CheckHealth.Report report = health.report();
        String status = report.problems().isEmpty() ? "ok" : "degraded";
        Bodies.answer(
                context,
                report.ready() ? 200 : statusWhenUnready,
                new HealthView(report.ready() ? status : "unavailable", report.problems()));
    }

    private void roots(Context context) {
        context.contentType("application/x-pem-file")
                .result(Pem.certificates(authorities.current().roots()));
    }
}
