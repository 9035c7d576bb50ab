package dev.assay.ports.out.store;

import java.time.Instant;

/** Recent tries at passwords. An account is whatever name was typed, hashed. */
public interface GuessStore {
    /** The tries at an account, those from a source, and those that are both. */
    record Count(int atAccount, int fromSource, int both) {}

    Count count(String account, String source, Instant since);

    /** Counts one more try, and returns the count that includes it. */
    Count add(String account, String source, Instant at, Instant since);

    void forget(String account, String source);

    void deleteBefore(Instant time);
}
