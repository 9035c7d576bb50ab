package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.api.Bearer;
import dev.assay.adapters.http.api.PolicyRoutes;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.adapters.persistence.store.SqlPolicyStore;
import dev.assay.adapters.yaml.policy.PolicyFiles;
import dev.assay.adapters.yaml.policy.UnifiedDiff;
import dev.assay.ports.in.policy.ActivePolicies;
import dev.assay.ports.in.policy.ManagePolicies;
import dev.assay.ports.in.policy.PolicyHistory;
import dev.assay.ports.out.policy.PolicyFormat;
import dev.assay.ports.out.store.PolicyStore;
import java.time.Clock;
import javax.inject.Singleton;

/** Policies. */
@Module
final class PolicyModule {
    private PolicyModule() {}

    @Provides
    static PolicyFormat format() {
        return new PolicyFiles();
    }

    @Provides
    static PolicyStore store(Database database, StoredRevisions revisions) {
        return new SqlPolicyStore(database, revisions);
    }

    @Provides
    @Singleton
    static ActivePolicies active(PolicyStore store, PolicyFormat format, StoredRevisions revisions) {
        return new ActivePolicies(store, format, revisions);
    }

    @Provides
    static ManagePolicies manage(PolicyStore store, PolicyFormat format, ActivePolicies active, Clock clock) {
        return new ManagePolicies(store, format, active, clock);
    }

    @Provides
    static PolicyHistory history(PolicyStore store) {
        return new PolicyHistory(store, new UnifiedDiff());
    }

    @Provides
    @IntoSet
    static Routes routes(Bearer bearer, ManagePolicies policies, PolicyHistory history, PolicyFormat format) {
        return new PolicyRoutes(bearer, policies, history, format);
    }
}
