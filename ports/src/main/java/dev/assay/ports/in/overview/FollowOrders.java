package dev.assay.ports.in.overview;

import dev.assay.domain.alert.Notice;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.order.OrderStatus;
import dev.assay.domain.request.San;
import dev.assay.ports.in.alert.RaiseAlert;
import dev.assay.ports.out.store.ActivityStore;
import dev.assay.ports.out.store.ActivityStore.Placed;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Derives counts, expiries and alerts from new orders.
 *
 * <p>Ids are in the order of time, but rows need not commit in that order. So the stored cursor passes an order only
 * once it has ended and is older than {@link #SETTLES_AFTER}. What lies beyond the cursor is read afresh by whoever asks.
 */
public final class FollowOrders {

    public static final Duration SETTLES_AFTER = Duration.ofMinutes(1);

    private static final int PART = 1000;
    private static final int NAMES_SHOWN = 5;

    private final ActivityStore store;
    private final RaiseAlert alerts;
    private final Clock clock;

    /** How far this node has looked ahead for alerts. One that it misses is raised when the cursor gets there. */
    private volatile @Nullable UUID glanced;

    public FollowOrders(ActivityStore store, RaiseAlert alerts, Clock clock) {
        this.store = store;
        this.alerts = alerts;
        this.clock = clock;
    }

    /** The background's share: it reads each order at most twice, however often it runs. */
    public void advance() {
        UUID cursor = settle();
        UUID from = glanced;
        glanced = read(from == null || from.compareTo(cursor) < 0 ? cursor : from, new Tally());
        store.noteRefusals();
    }

    /** Raises the alerts of every order that is stored now. */
    public void catchUp() {
        tail(settle());
    }

    /** Moves the cursor as far as it may go, and returns it. */
    synchronized UUID settle() {
        Instant settled = clock.instant().minus(SETTLES_AFTER);
        // One row tells whether there is anything to do, which most of the time there is not.
        int limit = 1;
        while (true) {
            UUID cursor = store.cursor();
            List<Placed> part = store.after(cursor, limit).stream()
                    .takeWhile(order -> order.at().isBefore(settled)
                            && (order.status() == OrderStatus.COMPLETE || order.status() == OrderStatus.FAILED))
                    .toList();
            if (part.isEmpty()) {
                return cursor;
            }
            if (part.size() == 1 && limit == 1) {
                limit = PART;
                continue;
            }
            Tally tally = new Tally();
            take(part, tally);
            store.settle(cursor, part.get(part.size() - 1).id(), tally.counts(), tally.expiries());
            limit = part.size() < PART ? 1 : PART;
        }
    }

    /** Adds up the orders after the cursor, and raises their alerts. */
    Tally tail(UUID cursor) {
        Tally tally = new Tally();
        read(cursor, tally);
        return tally;
    }

    private UUID read(UUID from, Tally tally) {
        UUID last = from;
        List<Placed> part;
        do {
            part = store.after(last, PART);
            take(part, tally);
            last = part.isEmpty() ? last : part.get(part.size() - 1).id();
        } while (part.size() == PART);
        return last;
    }

    private void take(List<Placed> orders, Tally tally) {
        orders.forEach(tally::add);
        alerts.raise(orders.stream()
                .filter(order -> order.outcome() == Outcome.WARNED)
                .map(FollowOrders::notice)
                .toList());
    }

    private static Notice notice(Placed order) {
        String names = order.names().stream().limit(NAMES_SHOWN).map(San::value).collect(Collectors.joining(", "));
        int more = order.names().size() - NAMES_SHOWN;
        String broken = order.violations().stream()
                .map(violation ->
                        "%s (policy %s): %s".formatted(violation.code(), violation.policy(), violation.message()))
                .collect(Collectors.joining("; "));
        String message = order.requester() + " was warned" + (names.isEmpty() ? "" : " about " + names)
                + (more > 0 ? " and " + more + " more" : "") + ": " + broken;
        return new Notice(Notice.SOFT_FAILURE, order.id().toString(), order.at(), message, order.id());
    }
}
