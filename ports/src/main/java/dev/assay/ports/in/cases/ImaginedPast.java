package dev.assay.ports.in.cases;

import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.decision.History;
import dev.assay.domain.decision.HistoryQuery;
import dev.assay.domain.decision.RateCounter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Stands in for the database: answers questions about history from the earlier certificates of a case. */
final class ImaginedPast {

    private final Instant now;
    private final Map<String, Instant> liveUntil = new HashMap<>();
    private final Map<String, List<Instant>> issuedByKey = new HashMap<>();

    ImaginedPast(Instant now) {
        this.now = now;
    }

    void add(EarlierCertificate earlier, Evaluation issued) {
        if (!earlier.revoked() && earlier.daysLeft() > 0) {
            liveUntil.merge(issued.profile(), earlier.notAfter(now), (a, b) -> a.isAfter(b) ? a : b);
        }
        for (String key : issued.rateKeys()) {
            issuedByKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(earlier.issuedAt(now));
        }
    }

    History answer(HistoryQuery query) {
        Map<RateCounter, List<Instant>> issued = new HashMap<>();
        for (RateCounter counter : query.counters()) {
            Instant start = now.minus(counter.periodDays(), ChronoUnit.DAYS);
            issued.put(
                    counter,
                    issuedByKey.getOrDefault(counter.key(), List.of()).stream()
                            .filter(start::isBefore)
                            .sorted(Comparator.reverseOrder())
                            .limit(counter.limit())
                            .toList());
        }
        return new History(liveUntil, issued);
    }
}
