package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.api.AuditRoutes;
import dev.assay.adapters.http.api.Bearer;
import dev.assay.adapters.http.api.DownloadRoutes;
import dev.assay.adapters.http.api.PublicRoutes;
import dev.assay.adapters.http.openapi.OpenApiRoutes;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.adapters.persistence.store.SqlAuditLog;
import dev.assay.adapters.yaml.names.WatchedFile;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.ports.in.audit.ReadAudit;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.health.CheckHealth;
import dev.assay.ports.out.health.HealthCheck;
import dev.assay.ports.out.store.AuditLog;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.Set;
import javax.inject.Singleton;

/** Time, randomness, the audit log and health. */
@Module
final class CommonModule {
    private CommonModule() {}

    @Provides
    static Clock clock() {
        return Clock.systemUTC();
    }

    @Provides
    @Singleton
    static SecureRandom random() {
        return new SecureRandom();
    }

    @Provides
    @Singleton
    static StoredRevisions revisions(Database database) {
        return new StoredRevisions(database);
    }

    @Provides
    static AuditLog auditLog(Database database) {
        return new SqlAuditLog(database);
    }

    @Provides
    @IntoSet
    static HealthCheck databaseHealth(Database database) {
        return new HealthCheck("database", true, database::problem);
    }

    @Provides
    @IntoSet
    static Chore tidying(Database database) {
        return new Chore("give unused disk space back", Duration.ofSeconds(1), database::tidy);
    }

    /** The cause stays in the log, since it quotes the block list. */
    @Provides
    @IntoSet
    static HealthCheck blockListHealth(WatchedFile<IdentifierAuthority> names) {
        return new HealthCheck(
                "blocklist",
                false,
                () -> names.failure()
                        .map(
                                cause ->
                                        "blocklist.yaml failed to reload, so its previous content is in force; the server's log has the cause"));
    }

    @Provides
    @IntoSet
    static Routes publicRoutes(Set<HealthCheck> checks, Authorities authorities) {
        return new PublicRoutes(new CheckHealth(checks), authorities);
    }

    @Provides
    @IntoSet
    static Routes downloadRoutes() {
        return new DownloadRoutes();
    }

    @Provides
    @IntoSet
    static Routes openApiRoutes() {
        return new OpenApiRoutes();
    }

    @Provides
    @IntoSet
    static Routes auditRoutes(Bearer bearer, AuditLog log) {
        return new AuditRoutes(bearer, new ReadAudit(log));
    }
}
