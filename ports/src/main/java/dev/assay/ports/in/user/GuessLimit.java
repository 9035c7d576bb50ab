package dev.assay.ports.in.user;

import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Sha256;
import dev.assay.ports.out.store.GuessStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/**
 * Limits tries at passwords. A try is counted before the password is looked at, so tries made at once gain nothing.
 * Names that do not exist are limited like those that do.
 */
public final class GuessLimit {
    private static final Duration WINDOW = Duration.ofMinutes(15);
    private static final int MOST_AT_ACCOUNT_FROM_SOURCE = 5;
    private static final int MOST_AT_ACCOUNT = 25;
    private static final int MOST_FROM_SOURCE = 50;

    private final GuessStore store;
    private final Clock clock;

    public GuessLimit(GuessStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    /** Counts a try, or refuses it. Once the limit is reached nothing more is written. */
    void spend(String name, String source) {
        Instant now = clock.instant();
        Instant since = now.minus(WINDOW);
        String account = Sha256.hex(name);
        if (exceeds(store.count(account, source, since), 1) || exceeds(store.add(account, source, now, since), 0)) {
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

    private static boolean exceeds(GuessStore.Count count, int more) {
        return count.both() + more > MOST_AT_ACCOUNT_FROM_SOURCE
                || count.atAccount() + more > MOST_AT_ACCOUNT
                || count.fromSource() + more > MOST_FROM_SOURCE;
    }
}
