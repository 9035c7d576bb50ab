package dev.assay.domain.identifier;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * A name of up to 63 characters, read eight at a time, with a bit for each of its dots and hyphens. A loop over the
 * characters of a label ends in a mispredicted branch, and those were most of the cost of a check.
 *
 * <p>Each thread has one, so that reading allocates nothing. It holds a name until the thread reads the next.
 */
final class ShortName {
    /** Its places fit the bits of a {@code long}, and none of its labels can be too long. */
    static final int LONGEST = 63;

    private static final int HASHED = 2 * Long.BYTES;
    private static final long EACH = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final ThreadLocal<ShortName> OWN = ThreadLocal.withInitial(ShortName::new);

    /** The name, and then zeros as far as a hash may read. */
    private final byte[] bytes = new byte[LONGEST + HASHED];

    private int length;
    private long dots;
    private long hyphens;

    private ShortName() {}

    static ShortName ofThisThread() {
        return OWN.get();
    }

    /** Reads the text from that place on. False unless it is 1 to 63 lower-case letters, digits, hyphens and dots. */
    @SuppressWarnings("deprecation") // It is the one copy into bytes that allocates nothing, and is exact for Latin-1.
    boolean read(String text, int from) {
        length = text.length() - from;
        if (length < 1 || length > LONGEST || !isLatin1(text)) {
            return false;
        }
        text.getBytes(from, text.length(), bytes, 0);
        WORDS.set(bytes, length, 0L);
        WORDS.set(bytes, length + Long.BYTES, 0L);
        long dotOrBad = 0;
        long hyphenOrBad = 0;
        for (int at = 0; at < length; at += Long.BYTES) {
            long word = wordAt(at);
            long other = word | ~(between(word, 'a', 'z') | between(word, '0', '9'));
            dotOrBad |= gather(word | (other & ~between(word, '-', '-'))) << at;
            hyphenOrBad |= gather(word | (other & ~between(word, '.', '.'))) << at;
        }
        dots = dotOrBad & ((1L << length) - 1);
        hyphens = hyphenOrBad & ((1L << length) - 1);
        return (dots & hyphens) == 0;
    }

    int length() {
        return length;
    }

    /** Bit 0 stands for the first character. */
    long dots() {
        return dots;
    }

    long hyphens() {
        return hyphens;
    }

    /** The eight characters from that place on, or as many as there are. */
    long wordAt(int place) {
        return (long) WORDS.get(bytes, place);
    }

    /** A hash of the suffix that starts there, made of its length and its first 16 characters. */
    long hashAt(int place) {
        long one = wordAt(place) ^ 0xA0761D6478BD642FL;
        long other = (wordAt(place + Long.BYTES) ^ 0xE7037ED1A0B428DBL) + (length - place);
        return (one * other) ^ Math.multiplyHigh(one, other);
    }

    /** The compiler drops this loop for a string that is held as Latin-1, as nearly all are. */
    private static boolean isLatin1(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xff) {
                return false;
            }
        }
        return true;
    }

    /** The top bit of each byte says whether it lies in the range, up to the first byte that is not ASCII. */
    private static long between(long word, char low, char high) {
        return (word + (0x80 - low) * EACH) & ~(word + (0x7f - high) * EACH);
    }

    /** The top bits of the eight bytes, side by side. */
    private static long gather(long word) {
        return ((word & TOP_BITS) * 0x0002040810204081L) >>> (Long.SIZE - Byte.SIZE);
    }
}
