package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.acme.AcmeUrls;
import dev.assay.adapters.http.api.AcmeAccountRoutes;
import dev.assay.adapters.http.api.Bearer;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.adapters.persistence.store.SqlAcmeAccountStore;
import dev.assay.adapters.persistence.store.SqlRegistrationStore;
import dev.assay.ports.in.acme.ManageAcmeAccounts;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.out.acme.AcmeAccountStore;
import dev.assay.ports.out.acme.RegistrationStore;
import dev.assay.ports.out.pki.Sealer;
import java.security.SecureRandom;
import java.time.Clock;
import javax.inject.Singleton;

/** ACME accounts and their administration. */
@Module
final class AcmeAccountModule {
    private AcmeAccountModule() {}

    @Provides
    static AcmeUrls urls(Addresses addresses) {
        return new AcmeUrls(addresses.publicUrl());
    }

    @Provides
    static AcmeAccountStore accountStore(Database database, StoredRevisions revisions) {
        return new SqlAcmeAccountStore(database, revisions);
    }

    @Provides
    @Singleton
    static RegistrationStore registrationStore(Database database, StoredRevisions revisions) {
        return new SqlRegistrationStore(database, revisions);
    }

    @Provides
    static ManageAcmeAccounts manage(
            AcmeAccountStore store,
            RegistrationStore registrations,
            Authorities authorities,
            Sealer sealer,
            Clock clock,
            SecureRandom random) {
        return new ManageAcmeAccounts(store, registrations, authorities, sealer, clock, random);
    }

    @Provides
    @IntoSet
    static Routes routes(Bearer bearer, ManageAcmeAccounts accounts, AcmeUrls urls) {
        return new AcmeAccountRoutes(bearer, accounts, urls.directory());
    }
}
