package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.api.AuthorityRoutes;
import dev.assay.adapters.http.api.Bearer;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.adapters.persistence.store.SqlAuthorityStore;
import dev.assay.adapters.pki.BuiltInCas;
import dev.assay.adapters.pki.KeyPairs;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.domain.certificate.RevocationUrls;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.authority.CaWorkshop;
import dev.assay.ports.in.authority.ManageAuthorities;
import dev.assay.ports.in.authority.RevokeAuthority;
import dev.assay.ports.in.authority.ServerIdentity;
import dev.assay.ports.in.authority.Upstreams;
import dev.assay.ports.out.pki.CaFactory;
import dev.assay.ports.out.pki.KeyGenerator;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.pki.Sealer;
import dev.assay.ports.out.store.AuthorityStore;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.RevokedKeyStore;
import dev.assay.server.data.DataDirectory;
import dev.assay.server.data.MasterKeySource;
import java.security.SecureRandom;
import java.time.Clock;
import javax.inject.Singleton;

/** CAs and their keys. */
@Module
final class AuthorityModule {
    private AuthorityModule() {}

    @Provides
    static PkiReader reader() {
        return new SavedPki();
    }

    @Provides
    static CaFactory factory() {
        return new BuiltInCas();
    }

    @Provides
    static KeyGenerator keyGenerator() {
        return new KeyPairs();
    }

    @Provides
    static AuthorityStore store(Database database, StoredRevisions revisions) {
        return new SqlAuthorityStore(database, revisions);
    }

    @Provides
    @Singleton
    static Sealer sealer(DataDirectory data, AuthorityStore store, SecureRandom random) {
        return new MasterKeySource(data).obtain(store.keys().isEmpty(), random);
    }

    @Provides
    @Singleton
    static Authorities authorities(
            AuthorityStore store,
            RevokedKeyStore revoked,
            PkiReader reader,
            CaFactory factory,
            Sealer sealer,
            RevocationUrls urls,
            Upstreams upstreams,
            StoredRevisions revisions) {
        return new Authorities(store, revoked, reader, factory, sealer, urls, upstreams, revisions);
    }

    @Provides
    static CaWorkshop workshop(
            CaFactory factory, PkiReader reader, Sealer sealer, RevocationUrls urls, Clock clock, SecureRandom random) {
        return new CaWorkshop(factory, reader, sealer, urls, clock, random);
    }

    @Provides
    static ManageAuthorities manage(AuthorityStore store, Authorities authorities, CaWorkshop workshop, Clock clock) {
        return new ManageAuthorities(store, authorities, workshop, clock);
    }

    @Provides
    static ServerIdentity serverIdentity(
            Authorities authorities,
            KeyGenerator keys,
            CertificateStore certificates,
            Clock clock,
            SecureRandom random) {
        return new ServerIdentity(authorities, keys, certificates, clock, random);
    }

    @Provides
    @IntoSet
    static Routes routes(Bearer bearer, ManageAuthorities authorities, RevokeAuthority revoke, RevocationUrls urls) {
        return new AuthorityRoutes(bearer, authorities, revoke, urls);
    }
}
