package dev.assay.domain.text;

/** Case folding that touches only A to Z, so that no other character (the Kelvin sign, say) turns into a letter. */
public final class Ascii {
    private Ascii() {}

    /** Returns the text with A to Z lowered; the same instance when there is nothing to fold. */
    public static String fold(String text) {
        char[] folded = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 'A' && c <= 'Z') {
                if (folded == null) {
                    folded = text.toCharArray();
                }
                folded[i] = (char) (c + ('a' - 'A'));
            }
        }
        return folded == null ? text : new String(folded);
    }

    /** Whether every character is ASCII. */
    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                return false;
            }
        }
        return true;
    }
}
