package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.acme.AcmeOrderRoutes;
import dev.assay.adapters.http.acme.AcmeRevocationRoutes;
import dev.assay.adapters.http.acme.AcmeUrls;
import dev.assay.adapters.http.acme.AuthorizationRoutes;
import dev.assay.adapters.http.acme.DirectoryRoutes;
import dev.assay.adapters.http.acme.LocalSpentNonces;
import dev.assay.adapters.http.acme.Nonces;
import dev.assay.adapters.http.acme.RegistrationRoutes;
import dev.assay.adapters.http.acme.Resources;
import dev.assay.adapters.http.acme.Signatures;
import dev.assay.adapters.http.web.Origins;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.store.SqlAcmeOrderStore;
import dev.assay.adapters.persistence.store.SqlSpentNonces;
import dev.assay.adapters.pki.AuthorityKeyIdentifiers;
import dev.assay.adapters.pki.Providers;
import dev.assay.domain.acme.ChallengeSettings;
import dev.assay.ports.in.acme.Authorize;
import dev.assay.ports.in.acme.Challenges;
import dev.assay.ports.in.acme.CheckProofs;
import dev.assay.ports.in.acme.FinalizeAcmeOrder;
import dev.assay.ports.in.acme.FindAcmeOrders;
import dev.assay.ports.in.acme.OpenAcmeOrder;
import dev.assay.ports.in.acme.RegisterClients;
import dev.assay.ports.in.acme.RevokeOverAcme;
import dev.assay.ports.in.acme.ScreenIdentifiers;
import dev.assay.ports.in.acme.SuggestRenewal;
import dev.assay.ports.in.auth.FailureThrottle;
import dev.assay.ports.in.certificate.CompromisedKeys;
import dev.assay.ports.in.certificate.FindCertificates;
import dev.assay.ports.in.certificate.RevokeCertificate;
import dev.assay.ports.in.order.GateSettings;
import dev.assay.ports.in.order.PlaceOrder;
import dev.assay.ports.out.acme.AcmeAccountStore;
import dev.assay.ports.out.acme.AcmeOrderStore;
import dev.assay.ports.out.acme.RegistrationStore;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.pki.Sealer;
import dev.assay.ports.out.store.AuditLog;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.OrderStore;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import javax.inject.Singleton;

/** The ACME server. */
@Module(includes = {AcmeAccountModule.class, ChallengeModule.class})
final class AcmeModule {
    private AcmeModule() {}

    @Provides
    static AcmeOrderStore orderStore(Database database) {
        return new SqlAcmeOrderStore(database);
    }

    @Provides
    @Singleton
    static Nonces nonces(Database database, Sealer sealer, Clock clock, SecureRandom random) {
        return new Nonces(
                database.shared() ? new SqlSpentNonces(database) : new LocalSpentNonces(), sealer, clock, random);
    }

    @Provides
    static RegisterClients clients(
            RegistrationStore store,
            AcmeAccountStore accounts,
            GateSettings gate,
            CompromisedKeys compromised,
            ChallengeSettings settings,
            Sealer sealer,
            Clock clock,
            SecureRandom random) {
        return new RegisterClients(store, accounts, gate, compromised, settings, sealer, clock, random);
    }

    @Provides
    @Singleton
    static Resources resources(
            RegisterClients clients,
            Nonces nonces,
            AcmeUrls urls,
            FailureThrottle failures,
            Origins origins,
            Clock clock) {
        return new Resources(
                new Signatures(clients, nonces, urls, Providers.fastest()), nonces, urls, failures, origins, clock);
    }

    @Provides
    static FindAcmeOrders orders(AcmeOrderStore store, OrderStore placed, FindCertificates certificates, Clock clock) {
        return new FindAcmeOrders(store, placed, certificates, clock);
    }

    @Provides
    static ScreenIdentifiers screen(GateSettings gate, Challenges challenges) {
        return new ScreenIdentifiers(gate, challenges);
    }

    @Provides
    static SuggestRenewal renewals(CertificateStore certificates) {
        return new SuggestRenewal(certificates, new AuthorityKeyIdentifiers());
    }

    @Provides
    static OpenAcmeOrder opening(
            AcmeOrderStore store,
            FindAcmeOrders orders,
            ScreenIdentifiers screen,
            SuggestRenewal renewals,
            AuditLog audit,
            Clock clock,
            SecureRandom random) {
        return new OpenAcmeOrder(store, orders, screen, renewals, audit, clock, random);
    }

    @Provides
    static FinalizeAcmeOrder finalizing(
            FindAcmeOrders orders, ScreenIdentifiers screen, CheckProofs proofs, PlaceOrder placing) {
        return new FinalizeAcmeOrder(orders, screen, proofs, placing);
    }

    @Provides
    static RevokeOverAcme revocation(
            CertificateStore certificates,
            AcmeOrderStore orders,
            ScreenIdentifiers screen,
            CheckProofs proofs,
            RevokeCertificate revoke,
            Clock clock) {
        return new RevokeOverAcme(certificates, orders, screen, proofs, revoke, clock);
    }

    @Provides
    @IntoSet
    static Routes directoryRoutes(Resources resources, ChallengeSettings settings, SuggestRenewal renewals) {
        return new DirectoryRoutes(resources, settings, renewals);
    }

    @Provides
    @IntoSet
    static Routes registrationRoutes(Resources resources, RegisterClients clients, FindAcmeOrders orders) {
        return new RegistrationRoutes(resources, clients, orders);
    }

    @Provides
    @IntoSet
    static Routes orderRoutes(
            Resources resources,
            PkiReader reader,
            OpenAcmeOrder opening,
            FindAcmeOrders orders,
            Authorize authorize,
            FinalizeAcmeOrder finalizing) {
        return new AcmeOrderRoutes(resources, reader, opening, orders, authorize, finalizing);
    }

    @Provides
    @IntoSet
    static Routes authorizationRoutes(Resources resources, Authorize authorize) {
        return new AuthorizationRoutes(resources, authorize);
    }

    @Provides
    @IntoSet
    static Routes revocationRoutes(Resources resources, PkiReader reader, RevokeOverAcme revocation) {
        return new AcmeRevocationRoutes(resources, reader, revocation);
    }

    @Provides
    @IntoSet
    static Chore pruneNonces(Nonces nonces) {
        return new Chore("prune spent ACME nonces", Duration.ofMinutes(1), nonces::prune);
    }

    @Provides
    @IntoSet
    static Chore pruneOrders(AcmeOrderStore store, Clock clock) {
        return new Chore("prune expired ACME orders", Duration.ofHours(1), () -> store.prune(clock.instant()));
    }
}
