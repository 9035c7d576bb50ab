package dev.assay.domain.text;

/** Makes users' text safe for one line of a terminal or a log. */
public final class Printable {
    private static final int QUOTED_LENGTH = 300;

    private Printable() {}

    /** Replaces control, format and line-breaking characters by their escapes. */
    public static String of(String text) {
        StringBuilder line = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (Character.getType(c)) {
                case Character.CONTROL,
                        Character.FORMAT,
                        Character.SURROGATE,
                        Character.LINE_SEPARATOR,
                        Character.PARAGRAPH_SEPARATOR -> line.append("\\u%04x".formatted(c));
                default -> line.appendCodePoint(c);
            }
        });
        return line.toString();
    }

    /** The text in double quotes for a message, cut short when it is long. */
    public static String quoted(String text) {
        return '"' + of(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + '"';
    }
}
