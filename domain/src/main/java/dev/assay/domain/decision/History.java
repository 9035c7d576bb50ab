package dev.assay.domain.decision;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link HistoryQuery}. What is left out has no past.
 *
 * @param liveUntil by profile, the latest expiry among its unrevoked certificates
 * @param issued by counter, the newest {@code limit} issuance times inside its window, newest first
 * @param renews when set, the request is taken to renew a certificate that expires then, whatever its profile
 */
public record History(
        Map<String, Instant> liveUntil,
        Map<RateCounter, List<Instant>> issued,
        @Nullable Instant renews) {

    public static final History NONE = new History(Map.of(), Map.of());

    public History {
        liveUntil = Map.copyOf(liveUntil);
        issued = Map.copyOf(issued);
    }

    public History(Map<String, Instant> liveUntil, Map<RateCounter, List<Instant>> issued) {
        this(liveUntil, issued, null);
    }

    public static History renewing(Instant notAfter) {
        return new History(Map.of(), Map.of(), notAfter);
    }
}
