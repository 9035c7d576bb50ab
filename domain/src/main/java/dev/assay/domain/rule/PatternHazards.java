package dev.assay.domain.rule;

import dev.assay.domain.text.InvalidInputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Refuses the patterns that RE2/J would not finish compiling. Whether the syntax is right is left to it. */
final class PatternHazards {

    private static final int MAX_EXPANDED_SIZE = 10_000;

    /** Old Cyrillic letters that are newer than RE2/J's tables: folding their case, it loops for ever. */
    private static final int FIRST_UNFOLDABLE = 0x1c80;

    private static final int LAST_UNFOLDABLE = 0x1c88;

    private static final Pattern TOKEN = Pattern.compile(
            "\\\\Q.*?(?:\\\\E|\\z)|\\\\[xpP]\\{[^}]*+}|\\\\."
                    + "|(?<class>\\[\\^?+]?+(?:\\[:\\^?[a-z]+:]|\\\\.|[^]])*+])"
                    + "|\\{(?:[0-9]{1,4},)?(?<count>[0-9]{1,4}),?}|(?<flags>\\(\\?[a-zA-Z-]*\\))|.",
            Pattern.DOTALL);
    private static final Pattern HEX_ESCAPE = Pattern.compile("\\\\x\\{0*([0-9a-fA-F]{1,6})}");

    private PatternHazards() {}

    static void check(String pattern) {
        Deque<Long> enclosing = new ArrayDeque<>();
        long size = 0;
        long operand = 0;
        for (Matcher token = TOKEN.matcher(pattern); token.find(); ) {
            String text = token.group();
            checkFoldable(text, token.group("class") != null);
            if (token.group("count") != null) {
                // RE2/J writes a counted repeat out in full, so nested counts multiply.
                long repeated = operand * Math.max(1, Integer.parseInt(token.group("count")));
                size += repeated - operand;
                operand = repeated;
            } else if (text.equals("(")) {
                enclosing.push(size);
                size = 0;
                operand = 0;
            } else if (text.equals(")") && !enclosing.isEmpty()) {
                operand = size;
                size += enclosing.pop();
            } else if (!leavesOperand(token)) {
                operand = 1;
                size++;
            }
            if (size > MAX_EXPANDED_SIZE) {
                throw new InvalidInputException(
                        "the pattern's repeats expand to more than %d characters; use smaller counts, or + and *"
                                .formatted(MAX_EXPANDED_SIZE));
            }
        }
    }

    /** Whether a count after this token still repeats what came before it. */
    private static boolean leavesOperand(Matcher token) {
        return token.group("flags") != null || List.of("*", "+", "?", "\\Q\\E").contains(token.group());
    }

    private static void checkFoldable(String token, boolean isClass) {
        int[] characters = HEX_ESCAPE
                .matcher(token)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        Character.toString(Math.min(Integer.parseInt(escape.group(1), 16), Character.MAX_CODE_POINT))))
                .codePoints()
                .toArray();
        for (int i = 0; i < characters.length; i++) {
            int low = isClass && i >= 2 && characters[i - 1] == '-'
                    ? Math.min(characters[i - 2], characters[i])
                    : characters[i];
            // The end of a range may itself be escaped with a backslash.
            boolean escapedEnd = isClass && i >= 3 && characters[i - 1] == '\\' && characters[i - 2] == '-';
            if ((escapedEnd ? characters[i - 3] : low) <= LAST_UNFOLDABLE && characters[i] >= FIRST_UNFOLDABLE) {
                throw new InvalidInputException(
                        "U+1C80 to U+1C88 cannot be matched ignoring case; for a wide range, use a class such as \\p{L}");
            }
        }
    }
}
