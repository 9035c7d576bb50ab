package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.api.Bearer;
import dev.assay.adapters.http.api.ExplainRoutes;
import dev.assay.adapters.http.api.WorkbenchRoutes;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.store.SqlArchive;
import dev.assay.adapters.yaml.cases.CaseFile;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.order.FindOrders;
import dev.assay.ports.in.order.GateSettings;
import dev.assay.ports.in.order.PolicyGate;
import dev.assay.ports.in.policy.ActivePolicies;
import dev.assay.ports.in.workbench.CheckCompliance;
import dev.assay.ports.in.workbench.ExplainDecision;
import dev.assay.ports.in.workbench.LintPolicies;
import dev.assay.ports.in.workbench.ReplayOrders;
import dev.assay.ports.in.workbench.TryCases;
import dev.assay.ports.out.pki.KeyGenerator;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.policy.PolicyFormat;
import dev.assay.ports.out.store.Archive;
import java.time.Clock;

/** Explaining, linting, testing and replaying. */
@Module
final class WorkbenchModule {

    private WorkbenchModule() {}

    @Provides
    static Archive archive(Database database) {
        return new SqlArchive(database);
    }

    @Provides
    static ExplainDecision explain(
            PolicyGate gate,
            GateSettings settings,
            ActivePolicies policies,
            FindOrders orders,
            Authorities authorities) {
        return new ExplainDecision(gate, settings, policies, orders, authorities);
    }

    @Provides
    static LintPolicies lint(ActivePolicies policies, Authorities authorities) {
        return new LintPolicies(policies, authorities);
    }

    @Provides
    static TryCases cases(
            PkiReader reader, ActivePolicies policies, GateSettings settings, KeyGenerator keys, Clock clock) {
        return new TryCases(CaseFile.pasted(reader), policies, settings, keys, clock);
    }

    @Provides
    static ReplayOrders replay(
            Archive archive, ActivePolicies policies, GateSettings settings, Authorities authorities) {
        return new ReplayOrders(archive, policies, settings, authorities);
    }

    @Provides
    static CheckCompliance compliance(
            Archive archive,
            ActivePolicies policies,
            GateSettings settings,
            Authorities authorities,
            PkiReader reader,
            Clock clock) {
        return new CheckCompliance(archive, policies, settings, authorities, reader, clock);
    }

    @Provides
    @IntoSet
    static Routes explainRoutes(Bearer bearer, PkiReader reader, ExplainDecision explain) {
        return new ExplainRoutes(bearer, reader, explain);
    }

    @Provides
    @IntoSet
    static Routes routes(
            Bearer bearer,
            PolicyFormat format,
            LintPolicies lint,
            TryCases cases,
            ReplayOrders replay,
            CheckCompliance compliance) {
        return new WorkbenchRoutes(bearer, format, lint, cases, replay, compliance);
    }
}
