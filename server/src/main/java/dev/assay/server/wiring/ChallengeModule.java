package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.ElementsIntoSet;
import dev.assay.adapters.http.acme.AcmeUrls;
import dev.assay.adapters.http.challenge.Dns;
import dev.assay.adapters.http.challenge.NetworkValidator;
import dev.assay.adapters.yaml.config.ServerConfig;
import dev.assay.adapters.yaml.names.AllowListFile;
import dev.assay.adapters.yaml.names.WatchedFile;
import dev.assay.domain.acme.ChallengeSettings;
import dev.assay.domain.challenge.ChallengeAllowList;
import dev.assay.ports.in.acme.Authorize;
import dev.assay.ports.in.acme.Challenges;
import dev.assay.ports.in.acme.CheckProofs;
import dev.assay.ports.in.acme.FindAcmeOrders;
import dev.assay.ports.out.acme.AcmeOrderStore;
import dev.assay.ports.out.acme.ChallengeValidator;
import dev.assay.ports.out.health.HealthCheck;
import java.time.Clock;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.inject.Singleton;

/** The challenge settings, their allow-list and the validator. */
@Module
final class ChallengeModule {
    private static final int VALIDATIONS_AT_ONCE = 32;
    private static final int VALIDATIONS_WAITING = 1024;

    private ChallengeModule() {}

    @Provides
    static ChallengeSettings settings(ServerConfig config) {
        return config.challenges().settings();
    }

    @Provides
    @Singleton
    static Optional<WatchedFile<ChallengeAllowList>> allowList(ServerConfig config) {
        return Optional.ofNullable(config.challenges().allowList()).map(AllowListFile::watchForServer);
    }

    @Provides
    @ElementsIntoSet
    static Set<AutoCloseable> watcher(Optional<WatchedFile<ChallengeAllowList>> allowList) {
        return allowList.stream().collect(Collectors.toSet());
    }

    /** The cause stays in the log, since it quotes the file. */
    @Provides
    @ElementsIntoSet
    static Set<HealthCheck> allowListHealth(Optional<WatchedFile<ChallengeAllowList>> allowList) {
        String problem = "challenges.allow_list failed to reload, so its previous content is in force;"
                + " the server's log has the cause";
        return allowList.stream()
                .map(file -> new HealthCheck(
                        "allow_list", false, () -> file.failure().map(cause -> problem)))
                .collect(Collectors.toSet());
    }

    @Provides
    static Challenges challenges(ChallengeSettings settings, Optional<WatchedFile<ChallengeAllowList>> allowList) {
        return new Challenges(
                settings, () -> allowList.map(WatchedFile::current).orElse(ChallengeAllowList.EMPTY));
    }

    @Provides
    @Singleton
    static Dns dns(ChallengeSettings settings) {
        return new Dns(settings.resolvers());
    }

    @Provides
    static CheckProofs proofs(Challenges challenges, Dns dns, AcmeUrls urls, Clock clock) {
        return new CheckProofs(challenges, dns, urls::account, clock);
    }

    /** Idle threads end by themselves, so the pool needs no closing. */
    @Provides
    @Singleton
    static Authorize authorize(
            AcmeOrderStore store, FindAcmeOrders orders, Challenges challenges, Dns dns, AcmeUrls urls, Clock clock) {
        ThreadPoolExecutor workers = new ThreadPoolExecutor(
                VALIDATIONS_AT_ONCE,
                VALIDATIONS_AT_ONCE,
                10,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(VALIDATIONS_WAITING),
                work -> {
                    Thread thread = new Thread(work, "validation");
                    thread.setDaemon(true);
                    return thread;
                });
        workers.allowCoreThreadTimeOut(true);
        ChallengeValidator validator = new NetworkValidator(challenges.settings(), dns, ChallengeValidator.TIME_LIMIT);
        return new Authorize(store, orders, challenges, validator, urls::account, workers, clock);
    }
}
