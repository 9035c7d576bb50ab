package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.api.Bearer;
import dev.assay.adapters.http.api.BridgeRoutes;
import dev.assay.adapters.http.api.TunnelRoutes;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.store.SqlBridgeStore;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.bridge.IdentifyBridge;
import dev.assay.ports.in.bridge.ManageBridges;
import dev.assay.ports.out.store.BridgeStore;
import java.security.SecureRandom;
import java.time.Clock;

/** Bridges and their tunnels. */
@Module
final class BridgeModule {
    private BridgeModule() {}

    @Provides
    static BridgeStore store(Database database) {
        return new SqlBridgeStore(database);
    }

    @Provides
    static ManageBridges manage(
            BridgeStore store, Addresses addresses, Authorities authorities, Clock clock, SecureRandom random) {
        return new ManageBridges(store, addresses.publicUrl(), authorities, clock, random);
    }

    @Provides
    @IntoSet
    static Routes bridgeRoutes(Bearer bearer, ManageBridges bridges, Clock clock) {
        return new BridgeRoutes(bearer, bridges, clock);
    }

    @Provides
    @IntoSet
    static Routes tunnelRoutes(Bearer bearer, BridgeStore store, Addresses addresses, Clock clock) {
        return new TunnelRoutes(bearer, new IdentifyBridge(store, clock), addresses.publicUrl());
    }
}
