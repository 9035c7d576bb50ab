package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.jwe.JweKeyWrapper;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.store.SqlPlatformKeyStore;
import dev.assay.ports.in.order.PlaceOrder;
import dev.assay.ports.in.order.PolicyGate;
import dev.assay.ports.in.platform.OrderWithPlatformKey;
import dev.assay.ports.out.pki.KeyGenerator;
import dev.assay.ports.out.pki.KeyWrapper;
import dev.assay.ports.out.store.OrderStore;
import java.time.Clock;
import java.time.Duration;
import javax.inject.Singleton;

/** Keys that the server makes. */
@Module
final class PlatformKeyModule {
    private PlatformKeyModule() {}

    @Provides
    static KeyWrapper wrapper() {
        return new JweKeyWrapper();
    }

    @Provides
    @Singleton
    static OrderWithPlatformKey ordering(
            PlaceOrder placing, PolicyGate gate, OrderStore orders, Database database, KeyGenerator keys, Clock clock) {
        return new OrderWithPlatformKey(placing, gate, orders, new SqlPlatformKeyStore(database), keys, clock);
    }

    @Provides
    @IntoSet
    static Chore prune(OrderWithPlatformKey ordering) {
        return new Chore("prune platform keys", Duration.ofHours(1), ordering::prune);
    }
}
