package dev.assay.ports.out.store;

import dev.assay.domain.access.Party;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.decision.History;
import dev.assay.domain.decision.HistoryQuery;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.OrderStatus;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Orders, with the certificates and rate-limit slots that belong to them. */
public interface OrderStore {

    /**
     * Narrows a list; a null matches everything.
     *
     * @param owner a {@link Party#key()}
     * @param search part of a name or of the requester's name
     */
    record Filter(
            @Nullable String owner,
            @Nullable String search,
            @Nullable OrderStatus status,
            @Nullable Outcome outcome) {
        public static final Filter ALL = new Filter(null, null, null, null);

        public Filter ownedBy(String key) {
            return new Filter(key, search, status, outcome);
        }
    }

    /**
     * A new order.
     *
     * @param idempotencyKey unique among the requester's orders; a second use is refused as a conflict
     * @param rateKeys the counters in which it takes a slot
     */
    record Entry(Order order, @Nullable String idempotencyKey, Set<String> rateKeys, AuditEvent event) {}

    /** A certificate with the profile by which its renewals are recognised. */
    record Signed(IssuedCertificate certificate, String profile) {}

    History history(HistoryQuery query, Instant now);

    /** Stores a finished order, with its certificate if it has one, in one transaction. */
    void add(Entry entry, @Nullable Signed signed);

    /**
     * Decides and stores an order while no other can take a slot in the query's counters.
     *
     * @param decide may be called more than once
     * @param entryOf what to store for the result
     * @return the result that was stored
     */
    <T> T reserve(HistoryQuery query, Instant now, Function<History, T> decide, Function<T, Entry> entryOf);

    /**
     * Ends an order that was stored unfinished. One that failed gives up its slots and its idempotency key.
     *
     * @return false, with nothing changed, when it had already ended
     */
    boolean finish(Order order, @Nullable Signed signed, AuditEvent event);

    /** Orders still being signed that were placed before the time. */
    List<Order> processingSince(Instant before);

    Optional<Order> find(UUID id);

    Optional<Order> findByIdempotencyKey(Party requester, String key);

    /** Newest first. */
    Page<Order> list(Filter filter, PageRequest page);
}
