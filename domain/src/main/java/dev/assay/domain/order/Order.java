package dev.assay.domain.order;

import dev.assay.domain.access.Party;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Outcome;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A request on record.
 *
 * @param serial the certificate, once the order is complete
 * @param error why an order failed, unless it was denied outright, or what holds up a pending one
 */
public record Order(
        UUID id,
        Instant createdAt,
        Party requestedBy,
        Submission submission,
        Ruling ruling,
        OrderStatus status,
        @Nullable Serial serial,
        @Nullable String error) {

    /** A version 7 UUID (RFC 9562), so that orders sort by time. */
    public static UUID newId(Instant now, SecureRandom random) {
        long fraction = (now.get(ChronoField.MICRO_OF_SECOND) % 1000) * 4096L / 1000;
        return new UUID((now.toEpochMilli() << 16) | 0x7000 | fraction, (random.nextLong() >>> 2) | Long.MIN_VALUE);
    }

    /** An order just decided: failed when it is denied, and otherwise waiting for its signature. */
    public static Order decided(UUID id, Instant now, Party requestedBy, Submission submission, Ruling ruling) {
        OrderStatus status =
                ruling.decision().outcome() == Outcome.DENIED ? OrderStatus.FAILED : OrderStatus.PROCESSING;
        return new Order(id, now, requestedBy, submission, ruling, status, null, null);
    }

    public Decision decision() {
        return ruling.decision();
    }

    public boolean denied() {
        return decision().outcome() == Outcome.DENIED;
    }

    public Order withDecision(Decision decision) {
        Ruling revised = new Ruling(decision, ruling.action(), ruling.names(), ruling.policyRevision());
        return new Order(id, createdAt, requestedBy, submission, revised, status, serial, error);
    }

    public Order completed(Serial certificate) {
        return new Order(id, createdAt, requestedBy, submission, ruling, OrderStatus.COMPLETE, certificate, null);
    }

    public Order failed(String why) {
        return new Order(id, createdAt, requestedBy, submission, ruling, OrderStatus.FAILED, null, why);
    }
}
