package dev.assay.adapters.http.metrics;

import dev.assay.domain.certificate.CertificateAuthority;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.authority.Keyring;
import dev.assay.ports.in.health.CheckHealth;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** Takes the readings that are too dear to keep current, and writes out every metric. */
public final class Scrape {
    private final PrometheusMeterRegistry registry;
    private final CheckHealth health;
    private final Authorities authorities;
    private final MultiGauge expiry;
    private volatile CheckHealth.Report report = new CheckHealth.Report(false, new TreeMap<>());

    public Scrape(PrometheusMeterRegistry registry, CheckHealth health, Authorities authorities) {
        this.registry = registry;
        this.health = health;
        this.authorities = authorities;
        this.expiry = MultiGauge.builder("assay.ca.expiry.timestamp.seconds")
                .description("When the present certificate of a CA expires")
                .register(registry);
        Gauge.builder("assay.ready", () -> report.ready() ? 1 : 0)
                .description("Whether /readyz answers 200")
                .register(registry);
        for (String check : health.names()) {
            Gauge.builder("assay.health.problem", () -> report.problems().containsKey(check) ? 1 : 0)
                    .description("Whether a health check finds something wrong")
                    .tag("check", check)
                    .register(registry);
        }
    }

    /** While the CAs cannot be read, their last readings stand. */
    public String text() {
        CheckHealth.Report now = health.report();
        report = now;
        if (!now.problems().containsKey("database")) {
            readExpiry(authorities.current());
        }
        return registry.scrape();
    }

    private synchronized void readExpiry(Keyring keyring) {
        List<MultiGauge.Row<?>> rows = new ArrayList<>();
        for (CertificateAuthority authority : keyring.authorities()) {
            long seconds = keyring.issuer(authority).notAfter().getEpochSecond();
            rows.add(MultiGauge.Row.of(Tags.of("ca", authority.id()), seconds));
        }
        expiry.register(rows, true);
    }
}
