package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.api.AuthRoutes;
import dev.assay.adapters.http.api.Bearer;
import dev.assay.adapters.http.api.CourierRoutes;
import dev.assay.adapters.http.api.SettingsRoutes;
import dev.assay.adapters.http.outbound.identity.AwsSts;
import dev.assay.adapters.http.outbound.identity.JwtVerifier;
import dev.assay.adapters.http.web.Origins;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.http.web.Shares;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.adapters.persistence.store.SqlAttemptStore;
import dev.assay.adapters.persistence.store.SqlCourierStore;
import dev.assay.adapters.persistence.store.SqlNonceStore;
import dev.assay.adapters.persistence.store.SqlSettingsStore;
import dev.assay.adapters.persistence.store.SqlTokenStore;
import dev.assay.adapters.pki.HmacSha256;
import dev.assay.adapters.pki.KeyProofs;
import dev.assay.adapters.yaml.config.ServerConfig;
import dev.assay.ports.in.auth.AuthenticateCourier;
import dev.assay.ports.in.auth.CertificateProofs;
import dev.assay.ports.in.auth.FailureThrottle;
import dev.assay.ports.in.auth.IdentifyCaller;
import dev.assay.ports.in.auth.Nonces;
import dev.assay.ports.in.auth.TokenProofs;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.certificate.CompromisedKeys;
import dev.assay.ports.in.courier.CourierSetup;
import dev.assay.ports.in.courier.ManageCouriers;
import dev.assay.ports.in.courier.TrustReader;
import dev.assay.ports.in.order.GateSettings;
import dev.assay.ports.in.settings.ManageSettings;
import dev.assay.ports.out.identity.TokenVerifier;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.CourierStore;
import dev.assay.ports.out.store.TokenStore;
import dev.assay.ports.out.store.UserStore;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import javax.inject.Singleton;

/** Couriers, their authentication, and the settings that govern it. */
@Module
final class AccessModule {
    private AccessModule() {}

    @Provides
    static CourierStore courierStore(Database database, StoredRevisions revisions) {
        return new SqlCourierStore(database, revisions);
    }

    @Provides
    static TokenStore tokenStore(Database database, StoredRevisions revisions) {
        return new SqlTokenStore(database, revisions);
    }

    @Provides
    @Singleton
    static ManageSettings settings(Database database, StoredRevisions revisions, Clock clock) {
        return new ManageSettings(new SqlSettingsStore(database, revisions), revisions, clock);
    }

    @Provides
    @Singleton
    static IdentifyCaller callers(
            TokenStore tokens,
            CourierStore couriers,
            UserStore users,
            ManageSettings settings,
            StoredRevisions revisions,
            Clock clock) {
        return new IdentifyCaller(tokens, couriers, users, settings, revisions, clock);
    }

    @Provides
    static Origins origins(ServerConfig config) {
        return new Origins(config.authentication().proxies());
    }

    @Provides
    static Bearer bearer(IdentifyCaller callers, Origins origins, FailureThrottle failures, Shares shares) {
        return new Bearer(callers, origins, failures, shares);
    }

    @Provides
    @Singleton
    static TokenVerifier tokenVerifier(Clock clock) {
        return new JwtVerifier(clock);
    }

    @Provides
    static TokenProofs tokenProofs(TokenVerifier verifier, ServerConfig config) {
        return new TokenProofs(verifier, new AwsSts(config.authentication().stsUrl()));
    }

    @Provides
    @Singleton
    static Nonces nonces(Database database, StoredRevisions revisions, Clock clock, SecureRandom random) {
        return new Nonces(new SqlNonceStore(database, revisions, random), new HmacSha256(), clock, random);
    }

    @Provides
    static CertificateProofs certificateProofs(
            PkiReader reader,
            CertificateStore issued,
            CompromisedKeys compromised,
            Nonces nonces,
            Addresses addresses) {
        return new CertificateProofs(reader, new KeyProofs(), issued, compromised, nonces, addresses.publicUrl());
    }

    @Provides
    static FailureThrottle failureThrottle(Database database, Clock clock) {
        return new FailureThrottle(SqlAttemptStore.failures(database), clock);
    }

    @Provides
    static AuthenticateCourier authenticateCourier(
            CourierStore couriers,
            TokenStore tokens,
            ManageSettings settings,
            TokenProofs tokenProofs,
            CertificateProofs certificateProofs,
            FailureThrottle failures,
            Clock clock,
            SecureRandom random) {
        return new AuthenticateCourier(
                couriers, tokens, settings, tokenProofs, certificateProofs, failures, clock, random);
    }

    @Provides
    static TrustReader trustReader(
            Addresses addresses, TokenVerifier verifier, PkiReader reader, Clock clock, SecureRandom random) {
        return new TrustReader(addresses.publicUrl(), verifier, reader, clock, random);
    }

    @Provides
    static ManageCouriers manageCouriers(
            CourierStore couriers, TrustReader trusts, ManageSettings settings, Clock clock, SecureRandom random) {
        return new ManageCouriers(couriers, trusts, settings, clock, random);
    }

    @Provides
    static CourierSetup courierSetup(Addresses addresses, Authorities authorities, GateSettings gate) {
        return new CourierSetup(addresses.publicUrl(), authorities, gate.serverHosts());
    }

    @Provides
    @IntoSet
    static Routes authRoutes(AuthenticateCourier authentication, Nonces nonces, Origins origins) {
        return new AuthRoutes(authentication, nonces, origins);
    }

    @Provides
    @IntoSet
    static Routes settingsRoutes(Bearer bearer, ManageSettings settings) {
        return new SettingsRoutes(bearer, settings);
    }

    @Provides
    @IntoSet
    static Chore pruneAttempts(Nonces nonces, FailureThrottle failures) {
        return new Chore("prune spent nonces and failure counts", Duration.ofMinutes(10), () -> {
            nonces.prune();
            failures.prune();
        });
    }

    @Provides
    @IntoSet
    static Routes courierRoutes(Bearer bearer, ManageCouriers couriers, CourierSetup setup) {
        return new CourierRoutes(bearer, couriers, setup);
    }

    @Provides
    @IntoSet
    static Chore pruneTokens(TokenStore tokens, Clock clock) {
        return new Chore("prune expired tokens", Duration.ofMinutes(10), () -> tokens.deleteExpired(clock.instant()));
    }
}
