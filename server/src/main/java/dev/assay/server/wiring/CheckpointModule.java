package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.api.AuditVerificationRoutes;
import dev.assay.adapters.http.api.Bearer;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.store.SqlAuditTrail;
import dev.assay.adapters.pki.EcStatementKeys;
import dev.assay.ports.in.audit.CheckpointKey;
import dev.assay.ports.in.audit.SignCheckpoints;
import dev.assay.ports.in.audit.VerifyAudit;
import dev.assay.ports.out.health.HealthCheck;
import dev.assay.ports.out.pki.Sealer;
import dev.assay.ports.out.store.AuditTrail;
import dev.assay.ports.out.store.CheckpointCopy;
import dev.assay.server.data.CheckpointFile;
import dev.assay.server.data.DataDirectory;
import java.time.Clock;
import java.time.Duration;
import javax.inject.Singleton;

/** Signing and checking the audit log. */
@Module
final class CheckpointModule {
    private CheckpointModule() {}

    @Provides
    static AuditTrail trail(Database database) {
        return new SqlAuditTrail(database);
    }

    @Provides
    static CheckpointCopy copy(DataDirectory data) {
        return new CheckpointFile(data);
    }

    @Provides
    @Singleton
    static CheckpointKey key(AuditTrail trail, Sealer sealer) {
        return new CheckpointKey(trail, new EcStatementKeys(), sealer);
    }

    @Provides
    @Singleton
    static SignCheckpoints checkpoints(AuditTrail trail, CheckpointKey key, CheckpointCopy copy, Clock clock) {
        return new SignCheckpoints(trail, key, copy, clock);
    }

    @Provides
    @IntoSet
    static Chore chore(SignCheckpoints checkpoints) {
        return new Chore("sign the audit log", Duration.ofMinutes(1), checkpoints::sign);
    }

    @Provides
    @IntoSet
    static HealthCheck health(SignCheckpoints checkpoints) {
        return new HealthCheck("audit", false, checkpoints::problem);
    }

    @Provides
    @IntoSet
    static Routes routes(Bearer bearer, AuditTrail trail, CheckpointKey key, CheckpointCopy copy) {
        return new AuditVerificationRoutes(bearer, new VerifyAudit(trail, key, copy));
    }
}
