package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.api.BackupRoutes;
import dev.assay.adapters.http.api.Bearer;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.backup.SqlBackups;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.ports.in.backup.TakeBackup;
import dev.assay.ports.out.pki.Sealer;
import dev.assay.ports.out.store.AuditLog;
import dev.assay.server.data.DataDirectory;
import java.time.Clock;

/** Backups. */
@Module
final class BackupModule {
    private BackupModule() {}

    @Provides
    @IntoSet
    static Routes routes(
            Bearer bearer, Database database, DataDirectory data, Sealer sealer, AuditLog audit, Clock clock) {
        return new BackupRoutes(
                bearer, new TakeBackup(new SqlBackups(database), data::backedUpFiles, sealer, audit, clock));
    }
}
