package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.challenge.Dns;
import dev.assay.adapters.http.outbound.transparency.HttpLogClient;
import dev.assay.adapters.http.outbound.upstream.AcmeUpstream;
import dev.assay.adapters.http.outbound.upstream.DnsHook;
import dev.assay.adapters.http.outbound.upstream.DnsUpdates;
import dev.assay.adapters.http.outbound.upstream.TxtRecords;
import dev.assay.adapters.http.outbound.upstream.UpstreamAccount;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.store.SqlJobStore;
import dev.assay.adapters.persistence.store.SqlUpstreamStore;
import dev.assay.adapters.yaml.config.AuthoritySettings;
import dev.assay.adapters.yaml.config.ListenAddress;
import dev.assay.adapters.yaml.config.ServerConfig;
import dev.assay.adapters.yaml.config.UpstreamSettings;
import dev.assay.domain.acme.ChallengeSettings;
import dev.assay.ports.in.alert.RaiseAlert;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.authority.UpstreamAccounts;
import dev.assay.ports.in.authority.Upstreams;
import dev.assay.ports.in.certificate.CompromisedKeys;
import dev.assay.ports.in.certificate.ForwardRevocations;
import dev.assay.ports.in.order.AbandonedOrders;
import dev.assay.ports.in.order.LoggedIssuance;
import dev.assay.ports.in.order.PendingOrders;
import dev.assay.ports.in.order.PolicyGate;
import dev.assay.ports.in.order.RequesterStanding;
import dev.assay.ports.in.order.UpstreamIssuance;
import dev.assay.ports.in.settings.ManageSettings;
import dev.assay.ports.out.acme.RegistrationStore;
import dev.assay.ports.out.peer.UpstreamCa;
import dev.assay.ports.out.pki.KeyGenerator;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.pki.Sealer;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.CourierStore;
import dev.assay.ports.out.store.JobStore;
import dev.assay.ports.out.store.OrderStore;
import dev.assay.ports.out.store.UpstreamStore;
import dev.assay.ports.out.store.UserStore;
import dev.assay.server.remote.TlsRoots;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import javax.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** CT logs and upstream CAs, and the orders that wait on them. */
@Module
final class IntegrationModule {
    private static final Duration POLL = Duration.ofSeconds(2);

    private IntegrationModule() {}

    @Provides
    static UpstreamStore upstreamStore(Database database) {
        return new SqlUpstreamStore(database);
    }

    @Provides
    static JobStore jobStore(Database database) {
        return new SqlJobStore(database);
    }

    @Provides
    @Singleton
    static Upstreams upstreams(
            ServerConfig config, UpstreamStore store, KeyGenerator keys, Sealer sealer, Dns resolvers) {
        UpstreamAccounts accounts = new UpstreamAccounts(store, keys, sealer);
        return new Upstreams(config.authorities().upstreams().stream()
                .map(settings -> upstream(settings, accounts, resolvers))
                .toList());
    }

    @Provides
    static RequesterStanding standing(
            CourierStore couriers,
            UserStore users,
            RegistrationStore registrations,
            ManageSettings settings,
            ChallengeSettings challenges,
            CompromisedKeys compromised,
            PolicyGate gate) {
        return new RequesterStanding(couriers, users, registrations, settings, challenges, compromised, gate);
    }

    @Provides
    static AbandonedOrders abandoned(
            Upstreams upstreams,
            JobStore jobs,
            CertificateStore certificates,
            PkiReader reader,
            RaiseAlert alerts,
            Clock clock) {
        return new AbandonedOrders(upstreams, jobs, certificates, reader, alerts, clock);
    }

    @Provides
    static LoggedIssuance logged(
            ServerConfig config,
            Authorities authorities,
            CertificateStore certificates,
            CompromisedKeys compromised,
            RequesterStanding standing,
            Clock clock) {
        AuthoritySettings settings = config.authorities();
        return new LoggedIssuance(
                settings.logs(),
                settings.requiredScts(),
                new HttpLogClient(),
                authorities,
                certificates,
                compromised,
                standing,
                clock);
    }

    @Provides
    static UpstreamIssuance upstreamIssuance(
            Upstreams upstreams,
            JobStore jobs,
            CertificateStore certificates,
            RequesterStanding standing,
            PolicyGate gate,
            PkiReader reader) {
        return new UpstreamIssuance(upstreams, jobs, certificates, standing, gate, reader);
    }

    @Provides
    @Singleton
    static PendingOrders pendingOrders(
            JobStore jobs,
            OrderStore orders,
            LoggedIssuance logged,
            UpstreamIssuance upstream,
            AbandonedOrders abandoned,
            Clock clock) {
        return new PendingOrders(jobs, orders, logged, upstream, abandoned, clock);
    }

    @Provides
    @IntoSet
    static Chore resumeOrders(PendingOrders pending) {
        return new Chore("resume pending orders", POLL, pending::resumeDue);
    }

    @Provides
    @IntoSet
    static Chore forwardRevocations(
            UpstreamStore store, CertificateStore certificates, Upstreams upstreams, RaiseAlert alerts, Clock clock) {
        return new Chore(
                "revoke at an upstream CA",
                POLL,
                new ForwardRevocations(store, certificates, upstreams, alerts, clock)::forwardDue);
    }

    private static UpstreamCa upstream(UpstreamSettings settings, UpstreamAccounts accounts, Dns resolvers) {
        Path roots = settings.caFile();
        UpstreamSettings.Binding binding = settings.binding();
        UpstreamAccount.Terms terms = new UpstreamAccount.Terms(
                settings.directory(),
                roots == null ? null : TlsRoots.in(roots),
                settings.email(),
                settings.agreeToTerms(),
                binding == null ? null : binding.keyId(),
                binding == null ? null : binding.hmacKey());
        UpstreamAccount account =
                new UpstreamAccount(terms, () -> accounts.keysFor(settings.id(), settings.directory()));
        return new AcmeUpstream(
                settings.id(), settings.name(), account, records(settings.dns(), resolvers), settings.propagation());
    }

    private static @Nullable TxtRecords records(UpstreamSettings.@Nullable Dns dns, Dns resolvers) {
        if (dns instanceof UpstreamSettings.Updates updates) {
            ListenAddress server = updates.server();
            return new DnsUpdates(
                    server.host(), server.port(), updates.keyName(), updates.algorithm(), updates.secret(), resolvers);
        }
        return dns instanceof UpstreamSettings.Hook hook ? new DnsHook(hook.command()) : null;
    }
}
