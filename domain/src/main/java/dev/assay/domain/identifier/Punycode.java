package dev.assay.domain.identifier;

import java.util.Arrays;

/** Punycode (RFC 3492). The JDK offers it only inside IDNA2003, which maps away {@code ß} and the joiners. */
final class Punycode {
    static final int INVALID = -1;

    private static final int BASE = 36;
    private static final int LETTERS = 26;
    private static final int T_MIN = 1;
    private static final int T_MAX = 26;
    private static final int SKEW = 38;
    private static final int DAMP = 700;
    private static final int INITIAL_BIAS = 72;
    private static final int FIRST_NON_ASCII = 0x80;

    private Punycode() {}

    /**
     * Decodes lower-case ASCII into code points, and returns their number or {@link #INVALID}. It accepts only what
     * {@link #encode} writes (a string has only one encoding), so the caller need not encode again to compare.
     *
     * @param decoded has room for one code point for each character
     */
    static int decode(String text, int from, int to, int[] decoded) {
        int delimiter = text.lastIndexOf('-', to - 1);
        int length = 0;
        int next = from;
        if (delimiter > from) {
            while (next < delimiter) {
                decoded[length++] = text.charAt(next++);
            }
            next++;
        }
        int codePoint = FIRST_NON_ASCII;
        int position = 0;
        int bias = INITIAL_BIAS;
        for (boolean first = true; next < to; first = false) {
            long moved = position;
            long weight = 1;
            for (int k = BASE; ; k += BASE) {
                int digit = next < to ? digitValue(text.charAt(next++)) : INVALID;
                moved += digit * weight;
                if (digit == INVALID || moved > Integer.MAX_VALUE) {
                    return INVALID;
                }
                int threshold = threshold(k, bias);
                if (digit < threshold) {
                    break;
                }
                weight *= BASE - threshold;
            }
            length++;
            bias = adapt((int) moved - position, length, first);
            int rise = (int) moved / length;
            if (rise > Character.MAX_CODE_POINT - codePoint) {
                return INVALID;
            }
            codePoint += rise;
            position = (int) moved % length;
            System.arraycopy(decoded, position, decoded, position + 1, length - 1 - position);
            decoded[position++] = codePoint;
        }
        return length;
    }

    /** Encodes a label of at most 1,900 code points, below which no counter can overflow. */
    static String encode(String label) {
        int[] text = label.codePoints().toArray();
        StringBuilder encoded = new StringBuilder();
        Arrays.stream(text).filter(c -> c < FIRST_NON_ASCII).forEach(encoded::appendCodePoint);
        int basic = encoded.length();
        if (basic > 0) {
            encoded.append('-');
        }
        int handled = basic;
        int current = FIRST_NON_ASCII;
        int delta = 0;
        int bias = INITIAL_BIAS;
        for (int codePoint : Arrays.stream(text)
                .filter(c -> c >= FIRST_NON_ASCII)
                .sorted()
                .distinct()
                .toArray()) {
            delta += (codePoint - current) * (handled + 1);
            for (int c : text) {
                if (c < codePoint) {
                    delta++;
                } else if (c == codePoint) {
                    appendNumber(encoded, delta, bias);
                    bias = adapt(delta, handled + 1, handled == basic);
                    delta = 0;
                    handled++;
                }
            }
            delta++;
            current = codePoint + 1;
        }
        return encoded.toString();
    }

    private static void appendNumber(StringBuilder encoded, int number, int bias) {
        int rest = number;
        for (int k = BASE; rest >= threshold(k, bias); k += BASE) {
            int threshold = threshold(k, bias);
            encoded.append(digit(threshold + (rest - threshold) % (BASE - threshold)));
            rest = (rest - threshold) / (BASE - threshold);
        }
        encoded.append(digit(rest));
    }

    private static int threshold(int k, int bias) {
        return Math.max(T_MIN, Math.min(T_MAX, k - bias));
    }

    private static int adapt(int delta, int length, boolean first) {
        int scaled = first ? delta / DAMP : delta / 2;
        scaled += scaled / length;
        int k = 0;
        for (; scaled > (BASE - T_MIN) * T_MAX / 2; k += BASE) {
            scaled /= BASE - T_MIN;
        }
        return k + (BASE - T_MIN + 1) * scaled / (scaled + SKEW);
    }

    private static int digitValue(char c) {
        if (c >= 'a' && c <= 'z') {
            return c - 'a';
        }
        return c >= '0' && c <= '9' ? c - '0' + LETTERS : INVALID;
    }

    private static char digit(int value) {
        return (char) (value < LETTERS ? 'a' + value : '0' + value - LETTERS);
    }
}
