package dev.assay.ports.in.workbench;

import dev.assay.domain.decision.Outcome;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.rule.Mode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Passes hits on as they come, and keeps only their groups. */
final class Grouping {

    private static final int PROGRESS_EVERY = 2000;

    private record Key(
            String requester,
            @Nullable String policy,
            String code,
            @Nullable Outcome before,
            Outcome after) {}

    private final Replay.Listener listener;
    private final @Nullable Long total;
    private final Map<Key, Replay.Hit> examples = new LinkedHashMap<>();
    private final Map<Key, Long> counts = new HashMap<>();
    private long examined;
    private long found;

    Grouping(Replay.Listener listener, @Nullable Long total) {
        this.listener = listener;
        this.total = total;
    }

    /** Counts one order or certificate; null when there is nothing to say of it. */
    void add(Replay.@Nullable Hit hit) {
        if (hit != null) {
            found++;
            hit.causes().stream()
                    .map(cause -> new Key(
                            hit.requester().key(), cause.policy(), cause.code(), hit.before(), outcome(hit, cause)))
                    .distinct()
                    .forEach(key -> {
                        examples.putIfAbsent(key, hit);
                        counts.merge(key, 1L, Long::sum);
                    });
            listener.hit(hit);
        }
        if (++examined % PROGRESS_EVERY == 0) {
            listener.progress(examined, total == null ? null : Long.valueOf(Math.max(total, examined)));
        }
    }

    Replay finish() {
        List<Replay.Group> groups = new ArrayList<>();
        examples.forEach((key, hit) -> groups.add(new Replay.Group(
                hit.requester(),
                key.policy(),
                key.code(),
                key.before(),
                key.after(),
                counts.getOrDefault(key, 0L),
                hit)));
        groups.sort(Comparator.comparingLong(Replay.Group::count).reversed());
        return new Replay(examined, found, List.copyOf(groups));
    }

    /** A soft rule only warns, even of a certificate that another rule would deny. */
    private static Outcome outcome(Replay.Hit hit, Violation cause) {
        return hit.before() == null && cause.mode() == Mode.SOFT ? Outcome.WARNED : hit.after();
    }
}
