package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.api.RevocationRoutes;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.adapters.persistence.store.SqlRevocationStore;
import dev.assay.adapters.persistence.store.SqlRevokedKeyStore;
import dev.assay.adapters.pki.OcspRequests;
import dev.assay.adapters.yaml.config.ServerConfig;
import dev.assay.domain.certificate.RevocationUrls;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.authority.ManageAuthorities;
import dev.assay.ports.in.authority.RevokeAuthority;
import dev.assay.ports.in.certificate.AnswerOcsp;
import dev.assay.ports.in.certificate.CompromisedKeys;
import dev.assay.ports.in.certificate.FindCertificates;
import dev.assay.ports.in.certificate.PublishCrls;
import dev.assay.ports.in.certificate.RevokeCertificate;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.RevocationStore;
import dev.assay.ports.out.store.RevokedKeyStore;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import javax.inject.Singleton;

/** Revocation, and how it is published. */
@Module
final class RevocationModule {
    private RevocationModule() {}

    @Provides
    static RevocationStore store(Database database, StoredRevisions revisions) {
        return new SqlRevocationStore(database, revisions);
    }

    @Provides
    static RevokedKeyStore revokedKeys(Database database, StoredRevisions revisions) {
        return new SqlRevokedKeyStore(database, revisions);
    }

    /** The address is on record before any certificate names it. */
    @Provides
    @Singleton
    static RevocationUrls urls(ServerConfig config, Addresses addresses, RevocationStore store) {
        URI base = Objects.requireNonNullElseGet(config.authorities().revocationUrl(), addresses::plainUrl);
        RevocationUrls urls = new RevocationUrls(base.toASCIIString());
        store.remember(urls);
        return urls;
    }

    @Provides
    @Singleton
    static CompromisedKeys compromisedKeys(RevocationStore store, StoredRevisions revisions) {
        return new CompromisedKeys(store, revisions);
    }

    @Provides
    static RevokeCertificate revoke(RevocationStore store, FindCertificates certificates, Clock clock) {
        return new RevokeCertificate(store, certificates, clock);
    }

    @Provides
    static RevokeAuthority revokeAuthority(
            ManageAuthorities manage,
            Authorities authorities,
            RevokedKeyStore keys,
            RevocationStore store,
            Clock clock) {
        return new RevokeAuthority(manage, authorities, keys, store, clock);
    }

    @Provides
    @IntoSet
    static Chore sweep(RevokeAuthority revocation) {
        return new Chore("revoke what a revoked CA issued", Duration.ofSeconds(2), revocation::sweepDue);
    }

    @Provides
    @IntoSet
    static Routes routes(
            RevocationStore store,
            CertificateStore certificates,
            Authorities authorities,
            StoredRevisions revisions,
            Clock clock) {
        return new RevocationRoutes(
                new PublishCrls(store, authorities, revisions, clock),
                new AnswerOcsp(new OcspRequests(), certificates, authorities, clock));
    }
}
