package dev.assay.ports.in.order;

import dev.assay.domain.access.Requester;
import dev.assay.domain.access.Role;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.decision.History;
import dev.assay.domain.decision.HistoryQuery;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.OrderStatus;
import dev.assay.domain.order.Ruling;
import dev.assay.domain.order.Submission;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.certificate.ChainedCertificate;
import dev.assay.ports.out.store.OrderStore;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides on a request, signs it if it may be signed, and answers only once all of that is on disk. */
public final class PlaceOrder {
    private static final int MAX_KEY_LENGTH = 255;

    private final PolicyGate gate;
    private final OrderStore orders;
    private final FindOrders finder;
    private final PendingOrders pending;
    private final Clock clock;
    private final SecureRandom random;

    private record Decided(Order order, Evaluation evaluation) {}

    /** The idempotency key that an order takes, if any. */
    private interface Key {
        @Nullable
        String of(Order order);
    }

    public PlaceOrder(
            PolicyGate gate,
            OrderStore orders,
            FindOrders finder,
            PendingOrders pending,
            Clock clock,
            SecureRandom random) {
        this.gate = gate;
        this.orders = orders;
        this.finder = finder;
        this.pending = pending;
        this.clock = clock;
        this.random = random;
    }

    /**
     * Places an order. A denial is a result, not an exception.
     *
     * @param idempotencyKey when the requester has used it before, the answer is that earlier order
     */
    public OrderResult place(Requester requester, Submission submission, @Nullable String idempotencyKey) {
        if (idempotencyKey == null) {
            return placeNew(requester, submission, order -> null);
        }
        if (idempotencyKey.isBlank() || idempotencyKey.length() > MAX_KEY_LENGTH) {
            throw new InvalidInputException("Idempotency-Key must have 1 to " + MAX_KEY_LENGTH + " characters");
        }
        try {
            return earlier(requester, submission, idempotencyKey)
                    .orElseGet(() -> placeNew(requester, submission, order -> idempotencyKey));
        } catch (RefusedException e) {
            if (e.reason() != RefusedException.Reason.CONFLICT) {
                throw e;
            }
            // A twin got in first. What was signed here was neither stored nor released.
            return earlier(requester, submission, idempotencyKey).orElseThrow(() -> e);
        }
    }

    /**
     * Places an order under an idempotency key that the caller has just found unused. If another has taken it since, this
     * one is refused as a conflict.
     *
     * @param mendable whether a denial leaves the key free for another try
     */
    public OrderResult placeFirst(
            Requester requester, Submission submission, String idempotencyKey, Predicate<Decision> mendable) {
        return placeNew(
                requester,
                submission,
                order -> order.denied() && mendable.test(order.decision()) ? null : idempotencyKey);
    }

    /** Fails the orders that a stopped server left unsigned, which frees their rate-limit slots. Pending ones are resumed instead. */
    public void failAbandoned(Duration olderThan) {
        for (Order order : orders.processingSince(clock.instant().minus(olderThan))) {
            fail(order, "the server stopped before the certificate was stored");
        }
    }

    private Optional<OrderResult> earlier(Requester requester, Submission submission, String key) {
        return orders.findByIdempotencyKey(requester.party(), key).map(order -> {
            if (!order.submission().equals(submission)) {
                throw RefusedException.conflict(
                        "this Idempotency-Key was used for a different request, in order " + order.id());
            }
            return finder.withCertificate(requester, order);
        });
    }

    private OrderResult placeNew(Requester requester, Submission submission, Key key) {
        PolicyGate.Hearing hearing = gate.open(requester, submission);
        UUID id = Order.newId(hearing.now(), random);
        Function<History, Decided> decide = history -> {
            Evaluation evaluation = hearing.decide(history);
            Ruling ruling = new Ruling(
                    evaluation.decision(),
                    evaluation.action(),
                    evaluation.request().sans(),
                    hearing.policyRevision());
            Order order = Order.decided(id, hearing.now(), requester.party(), submission, ruling);
            if (!order.denied()) {
                order = pending.obstacle(submission.csr(), evaluation.request())
                        .map(order::failed)
                        .orElse(order);
            }
            return new Decided(order, evaluation);
        };
        HistoryQuery query = hearing.draft().historyQuery();
        if (query.counters().isEmpty()) {
            return signThenStore(decide.apply(orders.history(query, hearing.now())), hearing, key);
        }
        // Under a rate limit, the slot is taken before anything is signed.
        return signReserved(orders.reserve(query, hearing.now(), decide, decided -> entry(decided, key)), hearing);
    }

    private OrderResult signThenStore(Decided decided, PolicyGate.Hearing hearing, Key key) {
        if (decided.order().status() == OrderStatus.FAILED) {
            orders.add(entry(decided, key), null);
            return new OrderResult(decided.order(), null);
        }
        if (pending.concern(decided.evaluation().request())) {
            orders.add(entry(decided, key), null);
            return handOver(decided, hearing);
        }
        OrderStore.Signed signed = sign(decided, hearing);
        Order complete = decided.order().completed(signed.certificate().serial());
        orders.add(entry(new Decided(complete, decided.evaluation()), key), signed);
        return released(complete, signed, hearing);
    }

    private OrderResult signReserved(Decided decided, PolicyGate.Hearing hearing) {
        if (decided.order().status() == OrderStatus.FAILED) {
            return new OrderResult(decided.order(), null);
        }
        if (pending.concern(decided.evaluation().request())) {
            return handOver(decided, hearing);
        }
        OrderStore.Signed signed;
        try {
            signed = sign(decided, hearing);
        } catch (RuntimeException e) {
            fail(decided.order(), "the certificate could not be signed");
            throw e;
        }
        Order complete = decided.order().completed(signed.certificate().serial());
        if (!orders.finish(complete, signed, OrderEvents.of(complete, clock.instant()))) {
            throw new RefusedException(RefusedException.Reason.UNAVAILABLE, "the order took too long; place it again");
        }
        return released(complete, signed, hearing);
    }

    private OrderResult handOver(Decided decided, PolicyGate.Hearing hearing) {
        Order order = decided.order();
        pending.begin(order, decided.evaluation(), () -> {
            try {
                return hearing.keyring()
                        .signPrecertificate(
                                decided.evaluation().request(),
                                Serial.generate(hearing.now(), random),
                                order.requestedBy(),
                                order.id());
            } catch (RuntimeException e) {
                fail(order, "the precertificate could not be signed");
                throw e;
            }
        });
        return finder.show(
                new Requester(order.requestedBy(), Role.USER, Grants.NONE),
                order.id().toString());
    }

    private OrderStore.Signed sign(Decided decided, PolicyGate.Hearing hearing) {
        Order order = decided.order();
        Serial serial = Serial.generate(hearing.now(), random);
        return new OrderStore.Signed(
                hearing.keyring().sign(decided.evaluation().request(), serial, order.requestedBy(), order.id()),
                decided.evaluation().profile());
    }

    private void fail(Order order, String why) {
        Order failed = order.failed(why);
        orders.finish(failed, null, OrderEvents.of(failed, clock.instant()));
    }

    private static OrderStore.Entry entry(Decided decided, Key key) {
        Order order = decided.order();
        AuditEvent event = OrderEvents.of(order, order.createdAt());
        return order.status() == OrderStatus.FAILED
                ? new OrderStore.Entry(order, order.denied() ? key.of(order) : null, Set.of(), event)
                : new OrderStore.Entry(
                        order, key.of(order), decided.evaluation().rateKeys(), event);
    }

    private static OrderResult released(Order order, OrderStore.Signed signed, PolicyGate.Hearing hearing) {
        return new OrderResult(order, ChainedCertificate.of(signed.certificate(), hearing.keyring(), hearing.now()));
    }
}
