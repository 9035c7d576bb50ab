package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/** Recent failures to authenticate. */
public interface FailureStore {
    /** How many failures a target has had, and how many of them came from one source. */
    record Count(int ofTarget, int fromSource) {}

    Count count(String target, String source, Instant since);

    /**
     * Counts one more failure and audits its events, unless there are none; returns whether there were.
     *
     * @param events is given the failures before this one, and may be called more than once
     */
    boolean add(String target, String source, Instant at, Instant since, Function<Count, List<AuditEvent>> events);

    void deleteBefore(Instant time);
}
