package dev.assay.domain.identifier;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import org.jspecify.annotations.Nullable;

/** The syntax of a DNS name (RFC 1035, RFC 2181, RFC 5890), checked in the order that decides the code. */
final class DnsSyntax {
    static final int LONGEST_NAME = 253;
    static final int LONGEST_LABEL = 63;

    private static final DnsSyntax ENTRIES = new DnsSyntax(Integer.MAX_VALUE, true, true);

    private final int maxLabels;
    private final boolean allowSingleLabel;
    private final boolean allowIdn;

    DnsSyntax(int maxLabels, boolean allowSingleLabel, boolean allowIdn) {
        this.maxLabels = maxLabels;
        this.allowSingleLabel = allowSingleLabel;
        this.allowIdn = allowIdn;
    }

    /** Cleans an entry of a list of names or suffixes, and refuses one that no valid name could match. */
    static String cleanEntry(String entry) {
        String name = NameCleaner.clean(entry);
        NameCode fault = ENTRIES.check(name, 0);
        if (fault == null) {
            return name;
        }
        if (name.startsWith("*.") || name.startsWith(".")) {
            throw new InvalidInputException(
                    Printable.quoted(entry) + " must be a plain name, with no *. or dot in front (" + fault + ")");
        }
        throw new InvalidInputException(fault.message(entry) + " (" + fault + ")");
    }

    /**
     * Returns the first fault, or null.
     *
     * @param base 2 to pass over a leading {@code *.}, which still counts towards the limits; otherwise 0
     */
    @Nullable
    NameCode check(String name, int base) {
        int length = name.length();
        if (length == 0) {
            return NameCode.EMPTY_IDENTIFIER;
        }
        int labels = base == 0 ? 1 : 2;
        for (int i = base; i < length; i++) {
            char c = name.charAt(i);
            if (c == '.') {
                labels++;
            } else if (!isLabelCharacter(c) && !isCapital(c)) {
                return NameCode.INVALID_DNS_CHARACTER;
            }
        }
        if (length > LONGEST_NAME) {
            return NameCode.NAME_TOO_LONG;
        }
        if (IpText.parseV4(name, base) != IpText.NOT_V4) {
            return NameCode.IP_ADDRESS_IN_DNS;
        }
        if (name.charAt(length - 1) == '.') {
            return NameCode.NAME_ENDS_IN_DOT;
        }
        if (labels > maxLabels) {
            return NameCode.TOO_MANY_LABELS;
        }
        if (labels == 1 && !allowSingleLabel) {
            return NameCode.TOO_FEW_LABELS;
        }
        NameCode fault = null;
        for (int start = base; fault == null && start < length; ) {
            int dot = name.indexOf('.', start);
            int end = dot < 0 ? length : dot;
            fault = checkLabel(name, start, end);
            start = end + 1;
        }
        return fault;
    }

    private @Nullable NameCode checkLabel(String name, int start, int end) {
        if (start == end) {
            return NameCode.LABEL_TOO_SHORT;
        }
        if (end - start > LONGEST_LABEL) {
            return NameCode.LABEL_TOO_LONG;
        }
        for (int i = start; i < end; i++) {
            if (isCapital(name.charAt(i))) {
                return NameCode.INVALID_DNS_CHARACTER;
            }
        }
        return checkHyphens(name, start, end);
    }

    /** The checks that remain for a label of valid length and characters. */
    @Nullable
    NameCode checkHyphens(String name, int start, int end) {
        if (name.charAt(start) == '-' || name.charAt(end - 1) == '-') {
            return NameCode.INVALID_DNS_CHARACTER;
        }
        if (end - start < 4 || name.charAt(start + 2) != '-' || name.charAt(start + 3) != '-') {
            return null;
        }
        if (!name.startsWith(ALabel.PREFIX, start)) {
            return NameCode.INVALID_RLDH;
        }
        if (!allowIdn) {
            return NameCode.IDN_DISABLED;
        }
        return ALabel.isValid(name, start, end) ? null : NameCode.MALFORMED_IDN;
    }

    static boolean isLabelCharacter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-';
    }

    private static boolean isCapital(char c) {
        return c >= 'A' && c <= 'Z';
    }
}
