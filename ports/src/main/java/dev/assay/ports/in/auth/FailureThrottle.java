package dev.assay.ports.in.auth;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.courier.CourierRecord;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.ports.out.store.AttemptStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Audits failures to authenticate, up to a limit; past it they are answered as throttled, and nothing is written. It
 * hears only of proofs that have failed, so no number of them can keep a right proof out.
 */
public final class FailureThrottle {
    private static final Duration WINDOW = Duration.ofHours(1);
    private static final int MOST_FROM_SOURCE = 20;
    private static final int MOST_OF_TARGET = 60;

    private final AttemptStore store;
    private final Clock clock;

    public FailureThrottle(AttemptStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    /** The refusal for a failure. All UUIDs that name no courier share one allowance, so inventing more gains nothing. */
    RefusedException refuse(@Nullable CourierRecord courier, String source, String reason) {
        Instant now = clock.instant();
        String target = courier == null ? "" : courier.id().toString();
        AuditEvent failed =
                new AuditEvent(now, source, "auth.failed", courier == null ? "unknown" : courier.name(), reason);
        return record(target, failed)
                ? new RefusedException(RefusedException.Reason.UNAUTHENTICATED, "authentication failed")
                : new RefusedException(
                        RefusedException.Reason.THROTTLED,
                        "authentication failed, as it has too often in the last hour");
    }

    /** Audits a refusal that names no courier. Each kind has one allowance, and the answer stays as it is past that. */
    public void note(String action, String kind, @Nullable IpAddress from, String reason) {
        record(
                kind,
                new AuditEvent(clock.instant(), Objects.toString(from, "an unknown address"), action, kind, reason));
    }

    public void prune() {
        store.deleteBefore(clock.instant().minus(WINDOW));
    }

    private boolean record(String target, AuditEvent failed) {
        return store.add(
                new AttemptStore.Attempt(target, failed.actor(), failed.at(), WINDOW),
                earlier -> earlier.atTargetFromSource() < MOST_FROM_SOURCE && earlier.atTarget() < MOST_OF_TARGET,
                earlier -> events(failed, earlier));
    }

    /** The failure that uses up an allowance is followed by word of that. */
    private static List<AuditEvent> events(AuditEvent failed, AttemptStore.Earlier earlier) {
        boolean lastOfTarget = earlier.atTarget() + 1 == MOST_OF_TARGET;
        if (!lastOfTarget && earlier.atTargetFromSource() + 1 < MOST_FROM_SOURCE) {
            return List.of(failed);
        }
        String detail =
                "further failures from " + (lastOfTarget ? "any" : "this") + " address go unrecorded for up to an hour";
        return List.of(failed, new AuditEvent(failed.at(), failed.actor(), "auth.throttled", failed.target(), detail));
    }
}
