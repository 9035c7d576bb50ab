package dev.assay.domain.rule;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The usual pattern, such as {@code [a-z0-9-]+\.example\.com}: single characters and classes in a row, of which at most
 * one repeats. The JDK's engine is much quicker than RE2/J, and here it means the same and has only that one repeat to
 * back out of.
 */
final class StraightPattern {
    private static final int LONGEST_TEXT = 253;

    private static final String ATOM = "(?:[\\w.@-]|\\\\[dw.*-]|\\[(?:a-z|A-Z|0-9|[\\w.])++-?+])";
    private static final Pattern FORM = Pattern.compile("\\^?+" + ATOM + "++(?:[*+]" + ATOM + "*+)?+\\$?+");

    private final Pattern pattern;

    private StraightPattern(Pattern pattern) {
        this.pattern = pattern;
    }

    /** Null when the pattern has any other form. Its anchors are dropped, since the whole text must match anyway. */
    static @Nullable StraightPattern of(String source) {
        return FORM.matcher(source).matches()
                ? new StraightPattern(Pattern.compile(source.replaceAll("[$^]", ""), Pattern.CASE_INSENSITIVE))
                : null;
    }

    /** The two engines differ on line ends, and on the case of letters beyond ASCII. */
    static boolean canJudge(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return text.length() <= LONGEST_TEXT;
    }

    boolean matches(String text) {
        return pattern.matcher(text).matches();
    }
}
