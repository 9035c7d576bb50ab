package dev.assay.domain.identifier;

/**
 * The fast path of the DNS check: one pass from right to left that proves the syntax and probes the block list at each
 * label. It never names a fault, since the first fault is the leftmost one; {@link DnsSyntax} does that.
 */
final class DnsScan {
    /** What a scan found. */
    enum Result {
        /** Valid syntax, and not on the block list. */
        CLEAR,
        /** Valid syntax, but on the block list. */
        BLOCKED,
        /** Something that only the ordered checks can judge. */
        UNUSUAL
    }

    /** A table, because branching on letter, digit or hyphen is mispredicted all the time. */
    private static final boolean[] IN_LABEL = new boolean[256];

    static {
        for (char c = 0; c < IN_LABEL.length; c++) {
            IN_LABEL[c] = DnsSyntax.isLabelCharacter(c);
        }
    }

    private DnsScan() {}

    /** Scans the name from its end down to {@code base}, which is 2 for a wildcard and otherwise 0. */
    static Result scan(String name, int base, DnsSyntax syntax, int maxLabels, BlockList blockList) {
        int end = name.length();
        // A name that does not end in a letter may be an IP address.
        if (end == 0 || end > DnsSyntax.LONGEST_NAME || name.charAt(end - 1) < 'a') {
            return Result.UNUSUAL;
        }
        int labels = 0;
        long hash = 0;
        boolean blocked = false;
        while (true) {
            int start = end;
            char c;
            while (start > base && (c = name.charAt(start - 1)) < IN_LABEL.length && IN_LABEL[c]) {
                hash = SuffixTable.extend(hash, c);
                start--;
            }
            if (start == end
                    || end - start > DnsSyntax.LONGEST_LABEL
                    || syntax.checkHyphens(name, start, end) != null) {
                return Result.UNUSUAL;
            }
            labels++;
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
        if (labels < 2 || (base == 0 ? labels : labels + 1) > maxLabels) {
            return Result.UNUSUAL;
        }
        return blocked ? Result.BLOCKED : Result.CLEAR;
    }
}
