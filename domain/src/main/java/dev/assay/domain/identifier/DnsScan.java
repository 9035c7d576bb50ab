package dev.assay.domain.identifier;

/**
 * The fast path of the DNS check. It proves that a usual name is valid and lies under a public suffix, and mostly that
 * it is not blocked. It never refuses a name: whatever it cannot prove is left to the ordered checks.
 */
final class DnsScan {
    /** What a scan proved. */
    enum Result {
        /** Valid, under a public suffix of no special use, and not on the block list. */
        CLEAR,
        /** The same, except that the block list has to be asked. */
        VALID,
        NOTHING
    }

    private final DnsSyntax syntax;
    private final int maxLabels;
    private final TopLabels topLabels;
    private final SuffixFilter rules;
    private final SuffixFilter wildcardBases;

    DnsScan(DnsSyntax syntax, PublicSuffixList suffixes, int maxLabels) {
        this.syntax = syntax;
        this.maxLabels = maxLabels;
        this.rules = suffixes.ruleFilter();
        this.wildcardBases = suffixes.wildcardBaseFilter();
        // A name that does not end in a letter may be an IP address.
        this.topLabels = new TopLabels(suffixes.singleLabelRules()
                .filter(label -> label.charAt(label.length() - 1) >= 'a' && !DnsCheck.SPECIAL_USE.contains(label))
                .toList());
    }

    Result scan(String text, BlockList blockList) {
        int base = text.startsWith("*.") ? 2 : 0;
        ShortName name = ShortName.ofThisThread();
        if (!name.read(text, base)
                || name.dots() == 0
                || Long.bitCount(name.dots()) + (base == 0 ? 1 : 2) > maxLabels
                || !hasValidLabels(name, text, base)
                || !isUnderSuffix(name)) {
            return Result.NOTHING;
        }
        return base != 0 || blockList.mayBlock(name) ? Result.VALID : Result.CLEAR;
    }

    private boolean hasValidLabels(ShortName name, String text, int base) {
        long firsts = name.dots() << 1 | 1;
        long lasts = (name.dots() | 1L << name.length()) >>> 1;
        if (((name.dots() | name.hyphens()) & (firsts | lasts)) != 0) {
            return false;
        }
        for (long reserved = firsts & name.hyphens() >>> 2 & name.hyphens() >>> 3;
                reserved != 0;
                reserved &= reserved - 1) {
            int start = Long.numberOfTrailingZeros(reserved);
            int end = start + Long.numberOfTrailingZeros(lasts >>> start) + 1;
            if (syntax.checkHyphens(text, base + start, base + end) != null) {
                return false;
            }
        }
        return true;
    }

    /** Its last label is a suffix, and no rule can make the whole name one. */
    private boolean isUnderSuffix(ShortName name) {
        return topLabels.holds(name, Long.SIZE - Long.numberOfLeadingZeros(name.dots()))
                && !rules.mayHold(name, 0)
                && !wildcardBases.mayHold(name, Long.numberOfTrailingZeros(name.dots()) + 1);
    }
}
