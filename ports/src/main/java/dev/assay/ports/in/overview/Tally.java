package dev.assay.ports.in.overview;

import dev.assay.domain.decision.Outcome;
import dev.assay.domain.order.OrderStatus;
import dev.assay.ports.out.store.ActivityStore.Counter;
import dev.assay.ports.out.store.ActivityStore.Expiry;
import dev.assay.ports.out.store.ActivityStore.Measure;
import dev.assay.ports.out.store.ActivityStore.Placed;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What some orders add up to. */
final class Tally {

    private final Map<Counter, Long> counts = new HashMap<>();
    private final Map<String, Expiry> lastByProfile = new HashMap<>();

    void add(Placed order) {
        LocalDate day = LocalDate.ofInstant(order.at(), ZoneOffset.UTC);
        if (order.outcome() == Outcome.DENIED) {
            count(new Counter(day, Measure.DENIED, "", ""));
        } else if (order.status() == OrderStatus.COMPLETE) {
            count(new Counter(day, order.outcome() == Outcome.WARNED ? Measure.WARNED : Measure.ISSUED, "", ""));
        }
        order.violations().stream()
                .map(broken -> new Counter(
                        day, Measure.BROKEN, Objects.requireNonNullElse(broken.policy(), ""), broken.code()))
                .distinct()
                .forEach(this::count);
        Expiry expiry = order.expiry();
        if (expiry != null) {
            lastByProfile.merge(expiry.profile(), expiry, (a, b) -> a.notAfter().isAfter(b.notAfter()) ? a : b);
        }
    }

    Map<Counter, Long> counts() {
        return counts;
    }

    /** Leaves out the certificates that another among these orders has replaced. */
    Collection<Expiry> expiries() {
        return lastByProfile.values();
    }

    private void count(Counter counter) {
        counts.merge(counter, 1L, Long::sum);
    }
}
