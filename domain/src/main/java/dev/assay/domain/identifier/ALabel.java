package dev.assay.domain.identifier;

import java.text.Normalizer;

/** The rules for what an {@code xn--} label may stand for. */
final class ALabel {
    static final String PREFIX = "xn--";

    private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
    private static final int ZERO_WIDTH_JOINER = 0x200D;
    private static final ThreadLocal<int[]> DECODED = ThreadLocal.withInitial(() -> new int[DnsSyntax.LONGEST_LABEL]);

    private ALabel() {}

    /** Judges a lower-case label of valid length that starts with the prefix and does not end in a hyphen. */
    static boolean isValid(String name, int start, int end) {
        int[] text = DECODED.get();
        int length = Punycode.decode(name, start + PREFIX.length(), end, text);
        if (length <= 0 || isCombiningMark(text[0])) {
            return false;
        }
        boolean surelyNormal = true;
        for (int i = 0; i < length; i++) {
            if (isForbidden(text[i])) {
                return false;
            }
            surelyNormal &= isInert(text[i]);
        }
        return surelyNormal || Normalizer.isNormalized(new String(text, 0, length), Normalizer.Form.NFC);
    }

    private static boolean isCombiningMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }

    private static boolean isForbidden(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE, Character.PRIVATE_USE, Character.UPPERCASE_LETTER -> true;
            case Character.FORMAT -> c != ZERO_WIDTH_NON_JOINER && c != ZERO_WIDTH_JOINER;
            default -> looksLikeDot(c);
        };
    }

    private static boolean looksLikeDot(int c) {
        return c == 0x2024 || c == 0x3002 || c == 0xFE52 || c == 0xFF0E || c == 0xFF61;
    }

    /** Whether NFC leaves any text of such characters alone: Latin, Greek, Cyrillic, kana, Han and Hangul letters. */
    static boolean isInert(int c) {
        return c < 0x300
                || (c >= 0x3AC && c <= 0x3CE)
                || (c >= 0x400 && c <= 0x481)
                || (c >= 0x3041 && c <= 0x3096)
                || (c >= 0x30A1 && c <= 0x30FF)
                || (c >= 0x4E00 && c <= 0x9FFF)
                || (c >= 0xAC00 && c <= 0xD7A3);
    }
}
