package dev.assay.ports.in.auth;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.courier.CourierRecord;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.ports.out.store.FailureStore;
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

    private final FailureStore store;
    private final Clock clock;

    public FailureThrottle(FailureStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    /** The refusal for a failure. All UUIDs that name no courier share one allowance, so inventing more gains nothing. */
    RefusedException refuse(@Nullable CourierRecord courier, String source, String reason) {
        Instant now = clock.instant();
        Instant since = now.minus(WINDOW);
        String target = courier == null ? "" : courier.id().toString();
        AuditEvent failed =
                new AuditEvent(now, source, "auth.failed", courier == null ? "unknown" : courier.name(), reason);
        boolean audited = hasRoom(store.count(target, source, since))
                && store.add(target, source, now, since, before -> events(failed, before));
        return audited
                ? new RefusedException(RefusedException.Reason.UNAUTHENTICATED, "authentication failed")
                : new RefusedException(
                        RefusedException.Reason.THROTTLED,
                        "authentication failed, as it has too often in the last hour");
    }

    /** Audits a refusal that names no courier. Each kind has one allowance, and the answer stays as it is past that. */
    public void note(String action, String kind, @Nullable IpAddress from, String reason) {
        Instant now = clock.instant();
        Instant since = now.minus(WINDOW);
        String source = Objects.toString(from, "an unknown address");
        if (hasRoom(store.count(kind, source, since))) {
            AuditEvent refused = new AuditEvent(now, source, action, kind, reason);
            store.add(kind, source, now, since, before -> events(refused, before));
        }
    }

    public void prune() {
        store.deleteBefore(clock.instant().minus(WINDOW));
    }

    private static List<AuditEvent> events(AuditEvent failed, FailureStore.Count before) {
        if (!hasRoom(before)) {
            return List.of();
        }
        FailureStore.Count after = new FailureStore.Count(before.ofTarget() + 1, before.fromSource() + 1);
        if (hasRoom(after)) {
            return List.of(failed);
        }
        String detail = "further failures from " + (after.ofTarget() < MOST_OF_TARGET ? "this" : "any")
                + " address go unrecorded for up to an hour";
        return List.of(failed, new AuditEvent(failed.at(), failed.actor(), "auth.throttled", failed.target(), detail));
    }

    private static boolean hasRoom(FailureStore.Count count) {
        return count.fromSource() < MOST_FROM_SOURCE && count.ofTarget() < MOST_OF_TARGET;
    }
}
