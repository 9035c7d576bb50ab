package dev.assay.domain.identifier;

/**
 * The fast path of the DNS check: one pass from right to left that proves the syntax, and probes the suffix list and
 * the block list at each label. It never names a fault, since the first fault is the leftmost one.
 */
final class DnsScan {
    /** What a scan found. */
    enum Result {
        /** Valid, under a public suffix, and not on the block list. */
        CLEAR,
        /** Valid and under a public suffix, but on the block list. */
        BLOCKED,
        /** Something that only the ordered checks can judge. */
        UNUSUAL
    }

    private static final byte ALPHANUMERIC = 1;
    private static final byte HYPHEN = 2;

    /** A table, because branching on letter, digit or hyphen is mispredicted all the time. 0 ends a label. */
    private static final byte[] KINDS = new byte[256];

    static {
        for (char c = 0; c < KINDS.length; c++) {
            KINDS[c] = c == '-' ? HYPHEN : DnsSyntax.isLabelCharacter(c) ? ALPHANUMERIC : 0;
        }
    }

    private static final long ONION = SuffixTable.hash("onion", 0);
    private static final long ARPA = SuffixTable.hash("arpa", 0);

    private final DnsSyntax syntax;
    private final PublicSuffixList suffixes;
    private final int maxLabels;

    DnsScan(DnsSyntax syntax, PublicSuffixList suffixes, int maxLabels) {
        this.syntax = syntax;
        this.suffixes = suffixes;
        this.maxLabels = maxLabels;
    }

    Result scan(String name, BlockList blockList) {
        int base = name.startsWith("*.") ? 2 : 0;
        int end = name.length();
        // A name that does not end in a letter may be an IP address.
        if (end == 0 || end > DnsSyntax.LONGEST_NAME || name.charAt(end - 1) < 'a') {
            return Result.UNUSUAL;
        }
        int labels = 0;
        long hash = 0;
        int walk = PublicSuffixList.START;
        boolean blocked = false;
        while (true) {
            int start = end;
            int kinds = 0;
            char c;
            while (start > base && (c = name.charAt(start - 1)) < KINDS.length && KINDS[c] != 0) {
                kinds |= KINDS[c];
                hash = SuffixTable.extend(hash, c);
                start--;
            }
            if (end - start > DnsSyntax.LONGEST_LABEL
                    || (kinds != ALPHANUMERIC && (start == end || syntax.checkHyphens(name, start, end) != null))
                    || hash == ONION
                    || hash == ARPA) {
                return Result.UNUSUAL;
            }
            labels++;
            walk = suffixes.step(walk, name, start, end, hash);
            blocked |= blockList.blocksAt(name, base, start, hash);
            if (start == base) {
                break;
            }
            end = start - 1;
            if (name.charAt(end) != '.') {
                return Result.UNUSUAL;
            }
            hash = SuffixTable.extend(hash, '.');
        }
        if (PublicSuffixList.matchOf(walk) <= base
                || (base == 0 ? labels : labels + 1) > maxLabels
                || (base != 0 && suffixes.isWildcardRule(name))) {
            return Result.UNUSUAL;
        }
        return blocked ? Result.BLOCKED : Result.CLEAR;
    }
}
