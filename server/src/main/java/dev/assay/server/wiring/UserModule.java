package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.api.Bearer;
import dev.assay.adapters.http.api.UserRoutes;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.adapters.persistence.store.SqlAttemptStore;
import dev.assay.adapters.persistence.store.SqlSessionStore;
import dev.assay.adapters.persistence.store.SqlUserStore;
import dev.assay.adapters.pki.Argon2Passwords;
import dev.assay.ports.in.user.GuessLimit;
import dev.assay.ports.in.user.ManageUsers;
import dev.assay.ports.in.user.Sessions;
import dev.assay.ports.out.pki.PasswordHasher;
import dev.assay.ports.out.store.AuditLog;
import dev.assay.ports.out.store.SessionStore;
import dev.assay.ports.out.store.TokenStore;
import dev.assay.ports.out.store.UserStore;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import javax.inject.Singleton;

/** Local users and their sessions. */
@Module
final class UserModule {
    private UserModule() {}

    @Provides
    static UserStore userStore(Database database, StoredRevisions revisions) {
        return new SqlUserStore(database, revisions);
    }

    @Provides
    static SessionStore sessionStore(Database database) {
        return new SqlSessionStore(database);
    }

    @Provides
    @Singleton
    static PasswordHasher hasher(SecureRandom random) {
        return new Argon2Passwords(random);
    }

    @Provides
    static ManageUsers manage(
            UserStore users,
            SessionStore sessions,
            TokenStore tokens,
            PasswordHasher hasher,
            Addresses addresses,
            Clock clock,
            SecureRandom random) {
        return new ManageUsers(users, sessions, tokens, hasher, addresses.publicUrl(), clock, random);
    }

    @Provides
    static Sessions sessions(
            UserStore users,
            SessionStore store,
            PasswordHasher hasher,
            Database database,
            AuditLog audit,
            Clock clock,
            SecureRandom random) {
        return new Sessions(
                users, store, hasher, new GuessLimit(SqlAttemptStore.guesses(database), clock), audit, clock, random);
    }

    @Provides
    @IntoSet
    static Routes routes(Bearer bearer, ManageUsers users) {
        return new UserRoutes(bearer, users);
    }

    @Provides
    @IntoSet
    static Chore prune(Sessions sessions) {
        return new Chore("prune ended sessions, links and password tries", Duration.ofMinutes(10), sessions::prune);
    }
}
