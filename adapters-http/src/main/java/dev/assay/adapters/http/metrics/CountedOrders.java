package dev.assay.adapters.http.metrics;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.access.Party;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.History;
import dev.assay.domain.decision.HistoryQuery;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.order.Order;
import dev.assay.domain.rule.Mode;
import dev.assay.ports.out.store.OrderStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Counts each order once it is stored, whichever front door it came through. */
public final class CountedOrders implements OrderStore {
    private record Breach(String rule, Mode mode) {}

    private final OrderStore store;
    private final MeterRegistry registry;
    private final Map<Outcome, Counter> outcomes = new EnumMap<>(Outcome.class);
    private final Map<Breach, Counter> breaches = new ConcurrentHashMap<>();

    public CountedOrders(OrderStore store, MeterRegistry registry) {
        this.store = store;
        this.registry = registry;
        for (Outcome outcome : Outcome.values()) {
            outcomes.put(
                    outcome,
                    Counter.builder("assay.orders")
                            .description("Orders, by the outcome of their decision")
                            .tag("outcome", outcome.toString())
                            .register(registry));
        }
    }

    @Override
    public void add(Entry entry, @Nullable Signed signed) {
        store.add(entry, signed);
        count(entry.order().decision());
    }

    @Override
    public <T> T reserve(HistoryQuery query, Instant now, Function<History, T> decide, Function<T, Entry> entryOf) {
        T stored = store.reserve(query, now, decide, entryOf);
        count(entryOf.apply(stored).order().decision());
        return stored;
    }

    @Override
    public History history(HistoryQuery query, Instant now) {
        return store.history(query, now);
    }

    @Override
    public boolean finish(Order order, @Nullable Signed signed, AuditEvent event) {
        return store.finish(order, signed, event);
    }

    @Override
    public List<Order> processingSince(Instant before) {
        return store.processingSince(before);
    }

    @Override
    public Optional<Order> find(UUID id) {
        return store.find(id);
    }

    @Override
    public Optional<Order> findByIdempotencyKey(Party requester, String key) {
        return store.findByIdempotencyKey(requester, key);
    }

    @Override
    public Page<Order> list(Filter filter, PageRequest page) {
        return store.list(filter, page);
    }

    private void count(Decision decision) {
        requireNonNull(outcomes.get(decision.outcome())).increment();
        Set<Breach> seen = new HashSet<>();
        for (Violation violation : decision.violations()) {
            Breach breach = new Breach(violation.code(), violation.mode());
            if (seen.add(breach)) {
                breaches.computeIfAbsent(breach, this::counter).increment();
            }
        }
    }

    private Counter counter(Breach breach) {
        return Counter.builder("assay.order.violations")
                .description("Orders that broke a rule or a baseline check")
                .tags("rule", breach.rule(), "mode", breach.mode().toString())
                .register(registry);
    }
}
