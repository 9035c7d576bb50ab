package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.api.Bearer;
import dev.assay.adapters.http.api.CertificateRoutes;
import dev.assay.adapters.http.api.OrderRoutes;
import dev.assay.adapters.http.metrics.CountedOrders;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.store.SqlCertificateStore;
import dev.assay.adapters.persistence.store.SqlOrderStore;
import dev.assay.adapters.yaml.config.ServerConfig;
import dev.assay.adapters.yaml.names.WatchedFile;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.key.KeyChecks;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.certificate.CompromisedKeys;
import dev.assay.ports.in.certificate.FindCertificates;
import dev.assay.ports.in.certificate.RevokeCertificate;
import dev.assay.ports.in.order.FindOrders;
import dev.assay.ports.in.order.GateSettings;
import dev.assay.ports.in.order.PendingOrders;
import dev.assay.ports.in.order.PlaceOrder;
import dev.assay.ports.in.order.PolicyGate;
import dev.assay.ports.in.platform.OrderWithPlatformKey;
import dev.assay.ports.in.policy.ActivePolicies;
import dev.assay.ports.out.pki.KeyWrapper;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.OrderStore;
import dev.assay.ports.out.store.UpstreamStore;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import javax.inject.Singleton;

/** Orders and certificates. */
@Module
final class OrderModule {
    /** Far longer than signing takes, so that no order that another node is still working on is failed. */
    private static final Duration ABANDONED_AFTER = Duration.ofMinutes(2);

    private OrderModule() {}

    @Provides
    static OrderStore orderStore(Database database, PrometheusMeterRegistry registry) {
        return new CountedOrders(new SqlOrderStore(database), registry);
    }

    @Provides
    static CertificateStore certificateStore(Database database) {
        return new SqlCertificateStore(database);
    }

    @Provides
    @Singleton
    static GateSettings settings(ServerConfig config, Addresses addresses, WatchedFile<IdentifierAuthority> names) {
        return new GateSettings(
                names::current, new KeyChecks(config.keys()), config.requirePolicy(), addresses.hosts());
    }

    @Provides
    static PolicyGate gate(
            GateSettings settings,
            ActivePolicies policies,
            Authorities authorities,
            OrderStore orders,
            CompromisedKeys compromised,
            Clock clock) {
        return new PolicyGate(settings, policies, authorities, orders, compromised, clock);
    }

    @Provides
    static FindCertificates findCertificates(
            CertificateStore store, Authorities authorities, UpstreamStore upstreams, PkiReader reader, Clock clock) {
        return new FindCertificates(store, authorities, upstreams, reader, clock);
    }

    @Provides
    static FindOrders findOrders(OrderStore store, FindCertificates certificates) {
        return new FindOrders(store, certificates);
    }

    @Provides
    @Singleton
    static PlaceOrder placeOrder(
            PolicyGate gate,
            OrderStore store,
            FindOrders orders,
            PendingOrders pending,
            Clock clock,
            SecureRandom random) {
        return new PlaceOrder(gate, store, orders, pending, clock, random);
    }

    @Provides
    @IntoSet
    static Routes orderRoutes(
            Bearer bearer,
            PkiReader reader,
            PlaceOrder placing,
            PolicyGate gate,
            FindOrders orders,
            OrderWithPlatformKey platform,
            KeyWrapper wrapper) {
        return new OrderRoutes(bearer, reader, placing, gate, orders, platform, wrapper);
    }

    @Provides
    @IntoSet
    static Routes certificateRoutes(
            Bearer bearer, FindCertificates certificates, RevokeCertificate revoke, Clock clock) {
        return new CertificateRoutes(bearer, certificates, revoke, clock);
    }

    @Provides
    @IntoSet
    static Chore failAbandoned(PlaceOrder placing) {
        return new Chore("fail abandoned orders", Duration.ofMinutes(1), () -> placing.failAbandoned(ABANDONED_AFTER));
    }
}
