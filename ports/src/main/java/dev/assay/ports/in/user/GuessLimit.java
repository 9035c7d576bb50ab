package dev.assay.ports.in.user;

import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Sha256;
import dev.assay.ports.out.store.AttemptStore;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/**
 * Limits tries at passwords. A try is counted before the password is looked at, so tries made at once gain nothing.
 * Names that do not exist are limited like those that do.
 */
public final class GuessLimit {
    private static final Duration WINDOW = Duration.ofMinutes(15);
    private static final int MOST_AT_ACCOUNT_FROM_SOURCE = 5;
    private static final int MOST_AT_ACCOUNT = 25;
    private static final int MOST_FROM_SOURCE = 50;

    private final AttemptStore store;
    private final Clock clock;

    public GuessLimit(AttemptStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    /** Counts a try, or refuses it. Once the limit is reached nothing more is written. */
    void spend(String name, String source) {
        AttemptStore.Attempt attempt = new AttemptStore.Attempt(Sha256.hex(name), source, clock.instant(), WINDOW);
        if (!store.add(attempt, GuessLimit::hasRoom, earlier -> List.of())) {
            throw new RefusedException(
                    RefusedException.Reason.THROTTLED,
                    "too many wrong passwords; wait %d minutes, or ask a super admin for a sign-in link"
                            .formatted(WINDOW.toMinutes()));
        }
    }

    void forgive(String name, String source) {
        store.forget(Sha256.hex(name), source);
    }

    public void prune() {
        store.deleteBefore(clock.instant().minus(WINDOW));
    }

    private static boolean hasRoom(AttemptStore.Earlier earlier) {
        return earlier.atTargetFromSource() < MOST_AT_ACCOUNT_FROM_SOURCE
                && earlier.atTarget() < MOST_AT_ACCOUNT
                && earlier.fromSource() < MOST_FROM_SOURCE;
    }
}
