package dev.assay.adapters.http.challenge;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The time by which a whole validation must have ended. */
record Deadline(Duration limit, long endNanos) {

    static Deadline after(Duration limit) {
        return new Deadline(limit, System.nanoTime() + limit.toNanos());
    }

    /** The milliseconds left, and at least one, since a socket takes zero to mean no limit. */
    int millisLeft() {
        return (int) Math.max(1, TimeUnit.NANOSECONDS.toMillis(endNanos - System.nanoTime()) + 1);
    }

    boolean hasPassed() {
        return System.nanoTime() - endNanos >= 0;
    }

    String overrun() {
        return "it took past the limit of " + limit.toSeconds() + " seconds";
    }
}
