package dev.assay.server.wiring;

import dagger.BindsInstance;
import dagger.Component;
import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.web.Guards;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.yaml.config.ServerConfig;
import dev.assay.adapters.yaml.names.WatchedFile;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.ports.in.audit.SignCheckpoints;
import dev.assay.ports.in.auth.IdentifyCaller;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.authority.ManageAuthorities;
import dev.assay.ports.in.authority.ServerIdentity;
import dev.assay.ports.in.order.PendingOrders;
import dev.assay.ports.in.policy.ManagePolicies;
import dev.assay.ports.in.user.ManageUsers;
import dev.assay.ports.out.store.AuthorityStore;
import dev.assay.server.data.DataDirectory;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.Set;
import javax.inject.Singleton;

/** Everything that a running server is made of. */
@Singleton
@Component(
        modules = {
            AccessModule.class,
            AcmeModule.class,
            AlertModule.class,
            AuthorityModule.class,
            BackupModule.class,
            BridgeModule.class,
            CheckpointModule.class,
            CommonModule.class,
            IntegrationModule.class,
            MonitoringModule.class,
            NodeModule.class,
            OrderModule.class,
            PlatformKeyModule.class,
            PolicyModule.class,
            PortalModule.class,
            RevocationModule.class,
            UserModule.class,
            WorkbenchModule.class,
        })
public interface ServerGraph {

    Set<Routes> routes();

    Set<Chore> chores();

    PendingOrders pendingOrders();

    /** What the graph has opened, to be closed when the server stops. */
    Set<AutoCloseable> resources();

    Guards guards();

    Portal portal();

    SignCheckpoints checkpoints();

    Database database();

    Clock clock();

    SecureRandom random();

    AuthorityStore authorityStore();

    ManageAuthorities manageAuthorities();

    Authorities authorities();

    ServerIdentity serverIdentity();

    ManagePolicies managePolicies();

    ManageUsers manageUsers();

    IdentifyCaller callers();

    /** Builds the graph on what had to be opened first. */
    @Component.Factory
    interface Factory {
        ServerGraph create(
                @BindsInstance ServerConfig config,
                @BindsInstance Addresses addresses,
                @BindsInstance DataDirectory data,
                @BindsInstance Database database,
                @BindsInstance WatchedFile<IdentifierAuthority> names);
    }
}
