package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Recent attempts of one kind, such as tries at passwords, each at a target and from a source. */
public interface AttemptStore {
    /** One attempt. Only those within the window before it count against it. */
    record Attempt(String target, String source, Instant at, Duration window) {}

    /** The attempts before a new one. Each count is made when it is asked for. */
    interface Earlier {
        int atTarget();

        int fromSource();

        int atTargetFromSource();
    }

    /**
     * Records the attempt and audits its events if there is room, and returns whether there was. Attempts take turns on
     * all nodes, and one that finds no room writes nothing. Both functions may be called more than once.
     */
    boolean add(Attempt attempt, Predicate<Earlier> hasRoom, Function<Earlier, List<AuditEvent>> events);

    void forget(String target, String source);

    void deleteBefore(Instant time);
}
