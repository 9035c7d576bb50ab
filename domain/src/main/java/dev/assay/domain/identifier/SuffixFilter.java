package dev.assay.domain.identifier;

/**
 * A Bloom filter of some names of a {@link SuffixTable}. With one load it shows that a suffix of a {@link ShortName} is
 * not among them; for one or two in a hundred of the others, only the table can tell.
 */
final class SuffixFilter {
    /** Dense, so that the filter of a million names stays in the cache. */
    private static final int NAMES_IN_A_WORD = 6;

    private static final int FEWEST_WORDS = 2048;

    private final long[] words;

    /** Holds the names that have any of these flags. */
    SuffixFilter(SuffixTable table, int flags) {
        words = new long[Math.max(FEWEST_WORDS, table.count(flags) / NAMES_IN_A_WORD)];
        ShortName name = ShortName.ofThisThread();
        table.names(flags).forEach(entry -> {
            // A longer entry is the suffix of no short name.
            if (name.read(entry, 0)) {
                long hash = name.hashAt(0);
                words[indexOf(hash)] |= bitsOf(hash);
            }
        });
    }

    boolean mayHold(ShortName name, int suffixStart) {
        long hash = name.hashAt(suffixStart);
        return (bitsOf(hash) & ~words[indexOf(hash)]) == 0;
    }

    private int indexOf(long hash) {
        return (int) (((hash >>> Integer.SIZE) * words.length) >>> Integer.SIZE);
    }

    /** A shift takes the lowest six bits of its distance. */
    private static long bitsOf(long hash) {
        return (1L << hash) | (1L << (hash >>> 6)) | (1L << (hash >>> 12)) | (1L << (hash >>> 18));
    }
}
