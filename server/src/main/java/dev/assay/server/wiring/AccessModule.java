package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.api.AuthRoutes;
import dev.assay.adapters.http.api.Bearer;
import dev.assay.adapters.http.api.CourierRoutes;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.adapters.persistence.store.SqlCourierStore;
import dev.assay.adapters.persistence.store.SqlTokenStore;
import dev.assay.ports.in.auth.AuthenticateCourier;
import dev.assay.ports.in.auth.IdentifyCaller;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.courier.CourierSetup;
import dev.assay.ports.in.courier.ManageCouriers;
import dev.assay.ports.out.store.AuditLog;
import dev.assay.ports.out.store.CourierStore;
import dev.assay.ports.out.store.TokenStore;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import javax.inject.Singleton;

/** Couriers and tokens. */
@Module
final class AccessModule {
    private AccessModule() {}

    @Provides
    static CourierStore courierStore(Database database, StoredRevisions revisions) {
        return new SqlCourierStore(database, revisions);
    }

    @Provides
    static TokenStore tokenStore(Database database, StoredRevisions revisions) {
        return new SqlTokenStore(database, revisions);
    }

    @Provides
    @Singleton
    static IdentifyCaller callers(TokenStore tokens, CourierStore couriers, StoredRevisions revisions, Clock clock) {
        return new IdentifyCaller(tokens, couriers, revisions, clock);
    }

    @Provides
    static Bearer bearer(IdentifyCaller callers) {
        return new Bearer(callers);
    }

    @Provides
    static ManageCouriers manageCouriers(CourierStore couriers, Clock clock, SecureRandom random) {
        return new ManageCouriers(couriers, clock, random);
    }

    @Provides
    static CourierSetup courierSetup(Addresses addresses, Authorities authorities) {
        return new CourierSetup(addresses.publicUrl(), authorities);
    }

    @Provides
    @IntoSet
    static Routes authRoutes(
            CourierStore couriers, TokenStore tokens, AuditLog audit, Clock clock, SecureRandom random) {
        return new AuthRoutes(new AuthenticateCourier(couriers, tokens, audit, clock, random));
    }

    @Provides
    @IntoSet
    static Routes courierRoutes(Bearer bearer, ManageCouriers couriers, CourierSetup setup) {
        return new CourierRoutes(bearer, couriers, setup);
    }

    @Provides
    @IntoSet
    static Chore pruneTokens(TokenStore tokens, Clock clock) {
        return new Chore("prune expired tokens", Duration.ofMinutes(10), () -> tokens.deleteExpired(clock.instant()));
    }
}
