package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.ElementsIntoSet;
import dev.assay.adapters.http.acme.AcmeUrls;
import dev.assay.adapters.http.portal.frame.Assets;
import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.issuance.AcmePages;
import dev.assay.adapters.http.portal.issuance.AuthorityPages;
import dev.assay.adapters.http.portal.issuance.BridgePages;
import dev.assay.adapters.http.portal.issuance.CourierPages;
import dev.assay.adapters.http.portal.overview.OverviewPages;
import dev.assay.adapters.http.portal.people.AccountPages;
import dev.assay.adapters.http.portal.people.OrganisationPages;
import dev.assay.adapters.http.portal.people.SignInPages;
import dev.assay.adapters.http.portal.people.UserPages;
import dev.assay.adapters.http.portal.policy.PolicyEditor;
import dev.assay.adapters.http.portal.policy.PolicyPages;
import dev.assay.adapters.http.portal.records.CertificatePages;
import dev.assay.adapters.http.portal.records.OrderPages;
import dev.assay.adapters.http.portal.records.RequestPages;
import dev.assay.adapters.http.web.Origins;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.certificate.RevocationUrls;
import dev.assay.ports.in.acme.ManageAcmeAccounts;
import dev.assay.ports.in.alert.ManageAlerts;
import dev.assay.ports.in.audit.ReadAudit;
import dev.assay.ports.in.authority.ManageAuthorities;
import dev.assay.ports.in.authority.RevokeAuthority;
import dev.assay.ports.in.bridge.ManageBridges;
import dev.assay.ports.in.certificate.FindCertificates;
import dev.assay.ports.in.certificate.RevokeCertificate;
import dev.assay.ports.in.courier.CourierSetup;
import dev.assay.ports.in.courier.ManageCouriers;
import dev.assay.ports.in.order.FindOrders;
import dev.assay.ports.in.order.PlaceOrder;
import dev.assay.ports.in.order.PolicyGate;
import dev.assay.ports.in.overview.ShowOverview;
import dev.assay.ports.in.platform.OrderWithPlatformKey;
import dev.assay.ports.in.policy.ManagePolicies;
import dev.assay.ports.in.policy.PolicyHistory;
import dev.assay.ports.in.settings.ManageSettings;
import dev.assay.ports.in.user.ManageUsers;
import dev.assay.ports.in.user.Sessions;
import dev.assay.ports.in.workbench.CheckCompliance;
import dev.assay.ports.in.workbench.ExplainDecision;
import dev.assay.ports.in.workbench.LintPolicies;
import dev.assay.ports.in.workbench.ReplayOrders;
import dev.assay.ports.in.workbench.TryCases;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.policy.PolicyFormat;
import dev.assay.ports.out.store.AuditLog;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.Set;
import javax.inject.Singleton;

/** The portal, on the same use cases as the API. */
@Module
final class PortalModule {
    private PortalModule() {}

    @Provides
    @Singleton
    static Portal portal(Sessions sessions, Origins origins, Addresses addresses, Clock clock, SecureRandom random) {
        return new Portal(sessions, origins, addresses.publicUrl(), clock, random);
    }

    @Provides
    @ElementsIntoSet
    static Set<Routes> people(
            Portal portal, Sessions sessions, ManageUsers users, AuditLog audit, ManageSettings settings) {
        return Set.of(
                new Assets(),
                new SignInPages(portal, sessions),
                new AccountPages(portal, users, sessions),
                new UserPages(portal, users),
                new OrganisationPages(portal, new ReadAudit(audit), settings));
    }

    @Provides
    @ElementsIntoSet
    static Set<Routes> records(
            Portal portal,
            FindCertificates certificates,
            RevokeCertificate revocation,
            PkiReader reader,
            FindOrders orders,
            ExplainDecision explain,
            ShowOverview overview,
            ManageAlerts alerts) {
        return Set.of(
                new CertificatePages(portal, certificates, revocation, reader),
                new OrderPages(portal, orders, explain),
                new OverviewPages(portal, overview, alerts, orders));
    }

    @Provides
    @ElementsIntoSet
    static Set<Routes> requests(
            Portal portal, PkiReader reader, PolicyGate gate, PlaceOrder placing, OrderWithPlatformKey platform) {
        return Set.of(new RequestPages(portal, reader, gate, placing, platform));
    }

    @Provides
    @ElementsIntoSet
    static Set<Routes> policies(
            Portal portal,
            ManagePolicies policies,
            PolicyHistory history,
            PolicyFormat format,
            LintPolicies lint,
            ReplayOrders replay,
            CheckCompliance compliance,
            TryCases cases) {
        return Set.of(
                new PolicyPages(portal, policies, history, format, lint, compliance, cases),
                new PolicyEditor(portal, policies, history, format, lint, replay));
    }

    @Provides
    @ElementsIntoSet
    static Set<Routes> issuance(
            Portal portal,
            ManageCouriers couriers,
            CourierSetup setup,
            ManageSettings settings,
            ManageAcmeAccounts accounts,
            AcmeUrls acmeUrls,
            ManageBridges bridges,
            ManageAuthorities authorities,
            RevokeAuthority revocation,
            RevocationUrls revocationUrls) {
        return Set.of(
                new CourierPages(portal, couriers, setup, settings),
                new AcmePages(portal, accounts, acmeUrls.directory()),
                new BridgePages(portal, bridges),
                new AuthorityPages(portal, authorities, revocation, revocationUrls));
    }
}
