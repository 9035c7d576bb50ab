package dev.assay.domain.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/**
 * Decodes text however an editor saved it: UTF-8 or UTF-16, with or without a byte-order mark, and with any line
 * ending. Bytes that are not valid UTF-8 are read as Windows-1252. Every line of the result ends in a line feed alone.
 *
 * <p>{@link #decode(byte[])} takes a whole file. An instance decodes one piece by piece, with the same result.
 */
public final class SavedText {
    /** How many of the first bytes decide the encoding. */
    public static final int SAMPLE_BYTES = 512;

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final char BYTE_ORDER_MARK = 0xfeff;

    private final CharsetDecoder decoder;
    private char previous = '\n';
    private boolean guessed;

    /** Starts on a text whose first {@link #SAMPLE_BYTES} bytes (or all, if it is shorter) are given. */
    public SavedText(byte[] start) {
        Charset charset = charsetOf(start);
        decoder = charset.newDecoder()
                .onMalformedInput(charset.equals(UTF_8) ? CodingErrorAction.REPORT : CodingErrorAction.REPLACE);
    }

    public static String decode(byte[] bytes) {
        return new SavedText(bytes).next(ByteBuffer.wrap(bytes), true);
    }

    /** Decodes the next piece. Unless it is the last, the bytes of an unfinished character stay in the buffer. */
    public String next(ByteBuffer bytes, boolean last) {
        CharBuffer chars = CharBuffer.allocate(bytes.remaining());
        while (decoder.decode(bytes, chars, last).isError()) {
            guessed = true;
            chars.put(new String(new byte[] {bytes.get()}, WINDOWS_1252));
        }
        return withPlainLines(chars.array(), chars.position());
    }

    /** Whether any byte so far was taken for Windows-1252, which is a guess: the text may be in another code page. */
    public boolean guessed() {
        return guessed;
    }

    /** Also drops a mark at the start of any line, where joining two files leaves one. */
    private String withPlainLines(char[] chars, int length) {
        int kept = 0;
        for (int i = 0; i < length; i++) {
            char c = chars[i];
            if (c == BYTE_ORDER_MARK && (previous == '\n' || previous == '\r')) {
                continue;
            }
            if (c != '\n' || previous != '\r') {
                chars[kept++] = c == '\r' ? '\n' : c;
            }
            previous = c;
        }
        return new String(chars, 0, kept);
    }

    private static Charset charsetOf(byte[] start) {
        int mark = start.length < 2 ? 0 : ByteBuffer.wrap(start).getChar();
        if (mark == BYTE_ORDER_MARK) {
            return StandardCharsets.UTF_16BE;
        }
        if (mark == Character.reverseBytes(BYTE_ORDER_MARK)) {
            return StandardCharsets.UTF_16LE;
        }
        // Without a mark, UTF-16 shows in the zero that each Latin character has on the same side.
        int pairs = Math.min(start.length, SAMPLE_BYTES) / 2;
        int lean = 0;
        for (int i = 0; i < pairs; i++) {
            lean += (start[2 * i] == 0 ? 1 : 0) - (start[2 * i + 1] == 0 ? 1 : 0);
        }
        if (Math.abs(lean) * 4 <= pairs) {
            return UTF_8;
        }
        return lean > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
