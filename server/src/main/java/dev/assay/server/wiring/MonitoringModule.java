package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.api.Bearer;
import dev.assay.adapters.http.api.MetricsRoutes;
import dev.assay.adapters.http.metrics.Scrape;
import dev.assay.adapters.http.metrics.TrafficMeters;
import dev.assay.adapters.http.web.Capacity;
import dev.assay.adapters.http.web.Guards;
import dev.assay.adapters.http.web.Origins;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.http.web.Shares;
import dev.assay.adapters.http.web.Traffic;
import dev.assay.adapters.yaml.config.ServerConfig;
import dev.assay.adapters.yaml.names.WatchedFile;
import dev.assay.domain.challenge.ChallengeAllowList;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.health.CaExpiry;
import dev.assay.ports.in.health.CheckHealth;
import dev.assay.ports.out.health.HealthCheck;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Clock;
import java.util.Optional;
import java.util.Set;
import javax.inject.Singleton;

/** Metrics, and the limits on load. */
@Module
final class MonitoringModule {
    private MonitoringModule() {}

    @Provides
    @Singleton
    static Capacity capacity(ServerConfig config) {
        return new Capacity(
                config.operations().connections(), config.operations().requests());
    }

    @Provides
    @Singleton
    static PrometheusMeterRegistry registry(
            Capacity capacity,
            WatchedFile<IdentifierAuthority> names,
            Optional<WatchedFile<ChallengeAllowList>> allowList) {
        PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        new JvmMemoryMetrics().bindTo(registry);
        new UptimeMetrics().bindTo(registry);
        Gauge.builder("assay.http.in.flight", capacity::inFlight)
                .description("Requests that have arrived and are not yet answered")
                .register(registry);
        countFailures("blocklist", names, registry);
        allowList.ifPresent(file -> countFailures("allow_list", file, registry));
        return registry;
    }

    private static void countFailures(String name, WatchedFile<?> file, PrometheusMeterRegistry registry) {
        FunctionCounter.builder("assay.reload.failures", file, WatchedFile::failedReloads)
                .description("Reloads of a file that failed")
                .tag("file", name)
                .register(registry);
    }

    @Provides
    @Singleton
    static Traffic traffic(PrometheusMeterRegistry registry) {
        return new TrafficMeters(registry);
    }

    @Provides
    @Singleton
    static Shares shares(ServerConfig config, Origins origins, Traffic traffic) {
        return new Shares(config.operations().requestsPerRequester(), origins, traffic);
    }

    @Provides
    static Guards guards(Capacity capacity, Shares shares, Traffic traffic) {
        return new Guards(capacity, shares, traffic);
    }

    @Provides
    @IntoSet
    static HealthCheck shutdown(Capacity capacity) {
        return new HealthCheck(
                "shutdown",
                true,
                () -> capacity.stopping() ? Optional.of("the server is shutting down") : Optional.empty());
    }

    @Provides
    @IntoSet
    static HealthCheck defaultCa(Authorities authorities, Clock clock) {
        return new HealthCheck("ca", true, new CaExpiry(authorities, clock)::ofDefault);
    }

    @Provides
    @Singleton
    static Scrape scrape(PrometheusMeterRegistry registry, Set<HealthCheck> checks, Authorities authorities) {
        return new Scrape(registry, new CheckHealth(checks), authorities);
    }

    @Provides
    @IntoSet
    static Routes routes(Bearer bearer, Origins origins, ServerConfig config, Scrape scrape) {
        return new MetricsRoutes(bearer, origins, config.operations().metricsFrom(), scrape);
    }
}
