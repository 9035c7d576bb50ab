package dev.assay.adapters.persistence.database;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * The marks by fingerprint, for H2. H2 copies a path of pages for every key that it changes, and fingerprints fall
 * anywhere, so as an index on disk they would cost more than all the rest of an order. The table stays the truth: this
 * is read from it at the start.
 */
final class MemoryMarkIndex {
    /** Slot 0 of each array is the count; the moments follow it in ascending order. */
    private Map<UUID, long[]> moments = new HashMap<>();

    synchronized void replaceWith(MemoryMarkIndex other) {
        moments = other.moments;
    }

    synchronized void add(Mark mark) {
        long[] list = moments.getOrDefault(mark.fingerprint(), new long[2]);
        int count = (int) list[0] + 1;
        if (count == list.length) {
            list = Arrays.copyOf(list, count + count / 2);
        }
        int at = count;
        while (at > 1 && list[at - 1] > mark.moment()) {
            list[at] = list[at - 1];
            at--;
        }
        list[at] = mark.moment();
        list[0] = count;
        moments.put(mark.fingerprint(), list);
    }

    synchronized void remove(Mark mark) {
        long[] list = moments.getOrDefault(mark.fingerprint(), new long[1]);
        int count = (int) list[0];
        int at = Arrays.binarySearch(list, 1, count + 1, mark.moment());
        if (at > 0) {
            System.arraycopy(list, at + 1, list, at, count - at);
            list[0] = count - 1L;
        }
    }

    /** The newest moments of the mark's fingerprint that come after its own, newest first. */
    synchronized List<Instant> after(Mark mark, int limit) {
        long[] list = moments.get(mark.fingerprint());
        List<Instant> found = new ArrayList<>();
        if (list != null) {
            for (int at = (int) list[0]; at > 0 && list[at] > mark.moment() && found.size() < limit; at--) {
                found.add(Instant.ofEpochMilli(list[at]));
            }
        }
        return found;
    }
}
