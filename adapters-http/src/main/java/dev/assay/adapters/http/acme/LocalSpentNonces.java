package dev.assay.adapters.http.acme;

import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.acme.SpentNonces;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Spent nonces in memory, for a node that has its database to itself. The key ends with the process, so no nonce
 * outlives the record of its use.
 *
 * <p>Nonces that were handed out in a row share a word, one bit each. Should the counter come round within a second, a
 * fresh nonce is taken for spent, and its client asks again.
 */
public final class LocalSpentNonces implements SpentNonces {
    private static final int SECOND_BITS = 10;

    /** The bits of a nonce that pick its bit in a word, and those that tell the milliseconds within about a second. */
    private static final long WITHIN_WORD = (Long.SIZE - 1) | (((1L << SECOND_BITS) - 1) << Nonces.COUNTER_BITS);

    private final Map<Long, AtomicLong> words = new ConcurrentHashMap<>();

    @Override
    public Bytes key(Bytes candidate) {
        return candidate;
    }

    @Override
    public boolean spend(long nonce) {
        long bit = 1L << (nonce % Long.SIZE);
        AtomicLong word = words.computeIfAbsent(nonce | WITHIN_WORD, greatest -> new AtomicLong());
        return (word.getAndUpdate(spent -> spent | bit) & bit) == 0;
    }

    @Override
    public void prune(long below) {
        words.keySet().removeIf(greatest -> greatest < below);
    }
}
