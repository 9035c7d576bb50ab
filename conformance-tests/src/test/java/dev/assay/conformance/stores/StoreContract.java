package dev.assay.conformance.stores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.conformance.support.Engine;
import dev.assay.conformance.support.Programs;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.store.PageRequest;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs each test on both databases. What is written {@link #here} is read {@link #there}, which on PostgreSQL is
 * another node's connection and writer. Tests share the database, so each keeps to keys of its own.
 */
@ParameterizedClass
@EnumSource(Engine.class)
abstract class StoreContract {
    static final Instant NOW = Instant.parse("2030-01-01T00:00:00.123Z");
    static final Instant LATER = NOW.plusSeconds(60);
    static final AuditEvent EVENT = new AuditEvent(NOW, "test", "test.ran", "", "");
    static final PageRequest PAGE = new PageRequest(null, 100);
    static final Grants GRANTS = Grants.parse(List.of("*.example.com"));
    static final SecureRandom RANDOM = new SecureRandom();
    static final String AWKWARD = "Grüße '\"\\ %_ 世界 🔐";
    static final Bytes BINARY = Bytes.of(new byte[] {0, -1, 39, 92});

    private static final Map<Engine, List<Database>> OPEN = new EnumMap<>(Engine.class);

    @Parameter
    Engine engine;

    Database here;
    Database there;

    @BeforeEach
    void connect() {
        List<Database> nodes = OPEN.computeIfAbsent(engine, StoreContract::open);
        here = nodes.get(0);
        there = nodes.get(1);
    }

    /** How many of eight attempts at once, spread over the nodes, succeed. */
    long winners(Predicate<Database> attempt) {
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            return IntStream.range(0, 8)
                    .mapToObj(i ->
                            CompletableFuture.supplyAsync(() -> attempt.test(i % 2 == 0 ? here : there), threads))
                    .toList()
                    .stream()
                    .filter(CompletableFuture::join)
                    .count();
        } finally {
            threads.shutdown();
        }
    }

    static void assertConflict(Runnable change) {
        assertThatThrownBy(change::run)
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(RefusedException.Reason.CONFLICT));
    }

    private static List<Database> open(Engine engine) {
        String url = engine.url(Programs.CHECKOUT.resolve("conformance-tests/target/servers/" + UUID.randomUUID()));
        Database first = Database.open(url);
        return List.of(first, first.shared() ? Database.open(url) : first);
    }
}
