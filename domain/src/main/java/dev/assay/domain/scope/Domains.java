package dev.assay.domain.scope;

import dev.assay.domain.identifier.NameCleaner;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares domains by whole labels, and reads the ones that people type into policies and grants. */
public final class Domains {

    static final int MAX_LENGTH = 253;
    private static final int MAX_LABEL_LENGTH = 63;

    /**
     * Invisible marks, and the spaces, quotes and dashes of word processors. Encoded as part of a Unicode name, one would
     * make a scope that looks right and covers nothing. Some scripts need the two joiners.
     */
    private static final Pattern STRAY =
            Pattern.compile("[\\p{Cf}\\p{Z}\\p{Pi}\\p{Pf}\\p{Pd}&&[^\\p{ASCII}\\u200c\\u200d]]");

    private Domains() {}

    /**
     * Cleans a typed domain. Only its form is judged, so {@code com} and {@code internal} are domains too.
     *
     * @throws InvalidInputException when no name could be or end in it
     */
    public static String parse(String typed) {
        Matcher stray = STRAY.matcher(NameCleaner.trim(typed));
        if (stray.find()) {
            throw new InvalidInputException(
                    "%s is not a domain: it holds U+%04X, which pasting may have brought along; type it anew"
                            .formatted(Printable.quoted(typed), stray.group().codePointAt(0)));
        }
        String domain = NameCleaner.clean(typed);
        if (!isHostName(domain) || domain.indexOf('_') >= 0) {
            throw new InvalidInputException(Printable.quoted(typed) + " is not a domain, such as example.com");
        }
        return domain;
    }

    /** The domain without its first label; empty when it has only one. */
    public static String parent(String domain) {
        int dot = domain.indexOf('.');
        return dot < 0 ? "" : domain.substring(dot + 1);
    }

    public static boolean isBelow(String name, String domain) {
        int dot = name.length() - domain.length() - 1;
        return dot > 0 && name.charAt(dot) == '.' && name.endsWith(domain);
    }

    public static boolean isAtOrBelow(String name, String domain) {
        return name.equals(domain) || isBelow(name, domain);
    }

    /**
     * Whether the text is lower-case labels joined by dots. The last label must not be a number, since URL parsers read
     * {@code 127.1} and {@code 0x7f000001} as addresses.
     */
    static boolean isHostName(String text) {
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.') {
                if (!isLabel(text, start, i)) {
                    return false;
                }
                start = i + 1;
            } else if (!((c >= 'a' && c <= 'z') || isDigit(c) || c == '-' || c == '_')) {
                return false;
            }
        }
        return text.length() <= MAX_LENGTH && isLabel(text, start, text.length()) && !isNumber(text.substring(start));
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isLabel(String text, int start, int end) {
        return end > start
                && end - start <= MAX_LABEL_LENGTH
                && text.charAt(start) != '-'
                && text.charAt(end - 1) != '-';
    }

    private static boolean isNumber(String label) {
        return isDigit(label.charAt(0)) && label.matches("[0-9]+|0x[0-9a-f]*");
    }
}
