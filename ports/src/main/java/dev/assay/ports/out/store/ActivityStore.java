package dev.assay.ports.out.store;

import dev.assay.domain.access.Party;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.OrderStatus;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Validity;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the overview is made from. It is derived from orders after the fact, so that issuing pays nothing for it. */
public interface ActivityStore {

    /**
     * The little that is needed of an order.
     *
     * @param names only those of a warned order
     */
    record Placed(
            UUID id,
            Instant at,
            Party requester,
            OrderStatus status,
            Outcome outcome,
            List<San> names,
            List<Violation> violations,
            @Nullable Expiry expiry) {}

    /** When a certificate ends. Its renewals have the same profile. */
    record Expiry(Instant notAfter, Serial serial, String profile) {}

    /**
     * Something that is counted for each day, in UTC.
     *
     * @param policy for a broken rule, the policy that holds it; otherwise, and for the baseline, empty
     * @param code for a broken rule, its code; otherwise empty
     */
    record Counter(LocalDate day, Measure measure, String policy, String code) {}

    /** What is counted. The names are stored. */
    enum Measure {
        ISSUED,
        WARNED,
        DENIED,
        BROKEN
    }

    /** The last that was heard of an enabled courier. */
    record CourierState(
            UUID id,
            String name,
            @Nullable Instant lastSeen,
            @Nullable Refusal refusal,
            @Nullable Order failedLastOrder,
            @Nullable Validity newestCertificate) {}

    /** A failure to authenticate. */
    record Refusal(Instant at, String reason) {}

    /** The id of the last order that has been counted. */
    UUID cursor();

    /** The next orders after that id, oldest first. */
    List<Placed> after(UUID id, int limit);

    /** Adds the counts and expiries and moves the cursor, all or nothing. Does nothing if it is no longer at {@code from}. */
    void settle(UUID from, UUID to, Map<Counter, Long> counts, Collection<Expiry> expiries);

    Map<Counter, Long> countsSince(LocalDate day);

    /**
     * The first live certificates to expire, of those that no later one has replaced.
     *
     * @param unsettled those of the orders after the cursor
     */
    List<IssuedCertificate> expiring(Instant now, Instant before, Collection<Expiry> unsettled, int limit);

    /** Notes the failures to authenticate that the audit log has gained. */
    void noteRefusals();

    /** By name. */
    List<CourierState> couriers();
}
