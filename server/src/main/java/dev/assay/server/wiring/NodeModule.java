package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.ElementsIntoSet;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.store.SqlNodeStore;
import dev.assay.adapters.yaml.names.WatchedFile;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.ports.in.alert.RaiseAlert;
import dev.assay.ports.in.node.CompareBlockLists;
import dev.assay.server.data.DataDirectory;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import javax.inject.Singleton;

/** What only nodes that share a database have to do. */
@Module
final class NodeModule {
    private NodeModule() {}

    @Provides
    @Singleton
    @ElementsIntoSet
    static Set<Chore> comparing(
            Database database,
            DataDirectory data,
            Addresses addresses,
            WatchedFile<IdentifierAuthority> names,
            RaiseAlert alerts,
            Clock clock) {
        if (!database.shared()) {
            return Set.of();
        }
        CompareBlockLists comparing = new CompareBlockLists(
                UUID.randomUUID().toString(),
                data.nodeId() + " at " + addresses.localUrl(),
                () -> names.current().blockList(),
                new SqlNodeStore(database),
                notice -> alerts.raise(List.of(notice)),
                clock);
        return Set.of(
                new Chore("compare block lists with the other nodes", CompareBlockLists.PERIOD, comparing::compare));
    }
}
