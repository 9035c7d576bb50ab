package dev.assay.ports.in.overview;

import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.order.Order;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.out.store.ActivityStore;
import dev.assay.ports.out.store.ActivityStore.Counter;
import dev.assay.ports.out.store.ActivityStore.Measure;
import dev.assay.ports.out.store.AlertStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Puts the overview together. Its cost grows with the couriers and the last minute's orders, not with the archive. */
public final class ShowOverview {

    public static final Duration SOON = Duration.ofDays(30);
    public static final int USUAL_DAYS = 30;

    private static final int MOST_DAYS = 366;
    private static final int MOST_EXPIRING = 50;
    private static final int MOST_RULES = 10;

    /** A courier renews when a third of the life is left, or as configured; with a tenth left it is late. */
    private static final int OVERDUE_PART = 10;

    private final ActivityStore store;
    private final FollowOrders orders;
    private final AlertStore alerts;
    private final Clock clock;

    public ShowOverview(ActivityStore store, FollowOrders orders, AlertStore alerts, Clock clock) {
        this.store = store;
        this.orders = orders;
        this.alerts = alerts;
        this.clock = clock;
    }

    /** With the counts of that many days, today included. */
    public Overview show(Requester caller, int days) {
        caller.require(Permission.OVERSEE);
        if (days < 1 || days > MOST_DAYS) {
            throw new InvalidInputException("days is %d; it must be from 1 to %d".formatted(days, MOST_DAYS));
        }
        Instant now = clock.instant();
        LocalDate first = LocalDate.ofInstant(now, ZoneOffset.UTC).minusDays(days - 1L);
        UUID cursor = orders.settle();
        Map<Counter, Long> counts = new HashMap<>(store.countsSince(first));
        // Had the cursor moved meanwhile, the counts and the tail would overlap.
        for (UUID seen = store.cursor(); !seen.equals(cursor); seen = store.cursor()) {
            cursor = seen;
            counts = new HashMap<>(store.countsSince(first));
        }
        Tally tail = orders.tail(cursor);
        for (Map.Entry<Counter, Long> count : tail.counts().entrySet()) {
            if (!count.getKey().day().isBefore(first)) {
                counts.merge(count.getKey(), count.getValue(), Long::sum);
            }
        }
        List<IssuedCertificate> expiring = store.expiring(now, now.plus(SOON), tail.expiries(), MOST_EXPIRING + 1);
        store.noteRefusals();
        return new Overview(
                expiring.stream().limit(MOST_EXPIRING).toList(),
                expiring.size() > MOST_EXPIRING,
                days(first, days, counts),
                brokenRules(counts),
                store.couriers().stream()
                        .flatMap(courier -> trouble(courier, now).stream())
                        .toList(),
                alerts.countOpen());
    }

    /** Clears away the expiries that have passed or been renewed, so that the next viewer need not. */
    public void tidy() {
        Instant now = clock.instant();
        store.expiring(now, now.plus(SOON), List.of(), MOST_EXPIRING + 1);
    }

    private static List<Overview.Day> days(LocalDate first, int days, Map<Counter, Long> counts) {
        return first.datesUntil(first.plusDays(days))
                .map(day -> new Overview.Day(
                        day,
                        counts.getOrDefault(new Counter(day, Measure.ISSUED, "", ""), 0L),
                        counts.getOrDefault(new Counter(day, Measure.WARNED, "", ""), 0L),
                        counts.getOrDefault(new Counter(day, Measure.DENIED, "", ""), 0L)))
                .toList();
    }

    private static List<Overview.BrokenRule> brokenRules(Map<Counter, Long> counts) {
        record Key(String policy, String code) {}
        Map<Key, Long> totals = new TreeMap<>(Comparator.comparing(Key::policy).thenComparing(Key::code));
        counts.forEach((counter, orders) -> {
            if (counter.measure() == Measure.BROKEN) {
                totals.merge(new Key(counter.policy(), counter.code()), orders, Long::sum);
            }
        });
        return totals.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_RULES)
                .map(total -> new Overview.BrokenRule(
                        total.getKey().policy().isEmpty()
                                ? null
                                : total.getKey().policy(),
                        total.getKey().code(),
                        total.getValue()))
                .toList();
    }

    private static Optional<Overview.CourierTrouble> trouble(ActivityStore.CourierState courier, Instant now) {
        ActivityStore.Refusal refusal = courier.refusal();
        Instant lastSeen = courier.lastSeen();
        if (refusal != null && (lastSeen == null || refusal.at().isAfter(lastSeen))) {
            return trouble(courier, Overview.Trouble.FAILED, "it could not authenticate: " + refusal.reason(), null);
        }
        Order order = courier.failedLastOrder();
        if (order != null) {
            String codes = String.join(", ", order.decision().denyingCodes());
            String detail =
                    order.denied() ? "its last order was denied: " + codes : "its last order failed: " + order.error();
            return trouble(courier, Overview.Trouble.FAILED, detail, order.id());
        }
        Validity newest = courier.newestCertificate();
        if (newest != null
                && now.isAfter(newest.notAfter().minus(newest.length().dividedBy(OVERDUE_PART)))) {
            String verb = now.isAfter(newest.notAfter()) ? "expired" : "expires";
            return trouble(
                    courier,
                    Overview.Trouble.OVERDUE,
                    "its newest certificate " + verb + " at " + newest.notAfter(),
                    null);
        }
        return Optional.empty();
    }

    private static Optional<Overview.CourierTrouble> trouble(
            ActivityStore.CourierState courier, Overview.Trouble trouble, String detail, @Nullable UUID order) {
        return Optional.of(
                new Overview.CourierTrouble(courier.id(), courier.name(), trouble, detail, courier.lastSeen(), order));
    }
}
