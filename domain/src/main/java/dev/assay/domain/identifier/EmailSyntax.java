package dev.assay.domain.identifier;

import org.jspecify.annotations.Nullable;

/** The bare address of RFC 5322, section 3.4.1, with the UTF-8 of RFC 6532 and without address literals. */
final class EmailSyntax {
    private static final String ATOM_SYMBOLS = "!#$%&'*+-/=?^_`{|}~";

    private EmailSyntax() {}

    /** The domain of the address, or null when the text is not {@code local@domain}. */
    static @Nullable String domainOf(String address) {
        int at = address.lastIndexOf('@');
        boolean parses = at > 0
                && (isDotAtom(address, 0, at) || isQuoted(address, at))
                && isDotAtom(address, at + 1, address.length());
        return parses ? address.substring(at + 1) : null;
    }

    private static boolean isDotAtom(String text, int from, int to) {
        boolean inAtom = false;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c == '.' ? !inAtom : !isAtomCharacter(c)) {
                return false;
            }
            inAtom = c != '.';
        }
        return inAtom;
    }

    private static boolean isAtomCharacter(char c) {
        return c > 0x7f || Character.isLetterOrDigit(c) || ATOM_SYMBOLS.indexOf(c) >= 0;
    }

    private static boolean isQuoted(String text, int end) {
        int closing = end - 1;
        if (closing < 2 || text.charAt(0) != '"' || text.charAt(closing) != '"') {
            return false;
        }
        boolean escaped = false;
        for (int i = 1; i < closing; i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || (c == '"' && !escaped)) {
                return false;
            }
            escaped = c == '\\' && !escaped;
        }
        return !escaped;
    }
}
