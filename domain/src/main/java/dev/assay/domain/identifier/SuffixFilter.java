package dev.assay.domain.identifier;

/**
 * A Bloom filter of some names of a {@link SuffixTable}. With one load it shows that a suffix of a {@link ShortName} is
 * not among them; for about one in 200 of the others, only the table can tell.
 */
final class SuffixFilter {
    private static final int NAMES_IN_A_WORD = 2;
    private static final int FEWEST_WORDS = 512;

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
        return (1L << hash) | (1L << (hash >>> Byte.SIZE));
    }
}
