package dev.assay.adapters.pki;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.text.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1Primitive;
import org.jspecify.annotations.Nullable;

/**
 * The framing of DER (X.690). Bouncy Castle parses the values; this class bounds input before it does, and cuts and
 * joins encodings whose exact bytes matter, such as what a signature covers.
 */
final class Der {
    static final int INTEGER = 0x02;
    static final int BIT_STRING = 0x03;
    static final int OCTET_STRING = 0x04;
    static final int SEQUENCE = 0x30;
    static final int MAX_DEPTH = 64;

    private static final int CONSTRUCTED = 0x20;

    private Der() {}

    /** Where a value's content starts, and where the value ends. */
    private record Span(int content, int end) {}

    /** Parses one value that fills the bytes. */
    static ASN1Primitive parse(byte[] der) {
        requireWellFormed(der);
        try {
            return ASN1Primitive.fromByteArray(der);
        } catch (IOException e) {
            throw new InvalidInputException("its ASN.1 is damaged", e);
        }
    }

    static void requireWellFormed(byte[] der) {
        if (isWellFormed(der)) {
            return;
        }
        Span span = spanAt(der, 0, der.length);
        throw new InvalidInputException(
                span != null && span.end < der.length
                        ? "%d stray bytes follow its end".formatted(der.length - span.end)
                        : "its ASN.1 is damaged or cut short");
    }

    /**
     * Whether the bytes are one value with definite lengths that add up.
     *
     * @throws InvalidInputException when it is nested past the limit
     */
    static boolean isWellFormed(byte[] der) {
        Span span = spanAt(der, 0, der.length);
        return span != null && span.end == der.length && walk(der, 0, der.length, 1);
    }

    /** The encodings inside a well-formed constructed value, untouched. */
    static List<byte[]> elements(byte[] der) {
        List<byte[]> elements = new ArrayList<>();
        int at = requireNonNull(spanAt(der, 0, der.length)).content;
        while (at < der.length) {
            int end = requireNonNull(spanAt(der, at, der.length)).end;
            elements.add(Arrays.copyOfRange(der, at, end));
            at = end;
        }
        return elements;
    }

    static int tag(byte[] der) {
        return der[0] & 0xff;
    }

    /** The value with that tag whose content is the parts, one after another. */
    static byte[] join(int tag, byte[]... parts) {
        int length = 0;
        for (byte[] part : parts) {
            length += part.length;
        }
        int lengthBytes = length < 0x80 ? 0 : (39 - Integer.numberOfLeadingZeros(length)) / 8;
        ByteBuffer out = ByteBuffer.allocate(2 + lengthBytes + length);
        out.put((byte) tag).put((byte) (lengthBytes == 0 ? length : 0x80 | lengthBytes));
        for (int i = lengthBytes - 1; i >= 0; i--) {
            out.put((byte) (length >>> (8 * i)));
        }
        for (byte[] part : parts) {
            out.put(part);
        }
        return out.array();
    }

    static byte[] encode(ASN1Encodable value) {
        try {
            return value.toASN1Primitive().getEncoded(ASN1Encoding.DER);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a reader, and turns the many unchecked exceptions of Bouncy Castle's parsers into the one for bad input. */
    static <T> T reading(String what, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException e) {
            throw e.at(what + " cannot be read");
        } catch (RuntimeException e) {
            throw new InvalidInputException(what + " cannot be read: a field is missing or of the wrong type", e);
        }
    }

    private static boolean walk(byte[] der, int from, int to, int depth) {
        for (int at = from; at < to; ) {
            Span span = spanAt(der, at, to);
            if (span == null) {
                return false;
            }
            if ((der[at] & CONSTRUCTED) != 0) {
                if (depth > MAX_DEPTH) {
                    throw new InvalidInputException(
                            "its ASN.1 is nested deeper than the limit of %d levels".formatted(MAX_DEPTH));
                }
                if (!walk(der, span.content, span.end, depth + 1)) {
                    return false;
                }
            }
            at = span.end;
        }
        return true;
    }

    private static @Nullable Span spanAt(byte[] der, int start, int limit) {
        int at = start;
        if (at < limit && (der[at++] & 0x1f) == 0x1f) {
            // A high tag number goes on while the top bit is set.
            while (at < limit && der[at] < 0) {
                at++;
            }
            at++;
        }
        if (at >= limit) {
            return null;
        }
        long length = der[at++] & 0xff;
        if (length >= 0x80) {
            int count = (int) length - 0x80;
            if (count == 0 || count > 4 || count > limit - at) {
                return null;
            }
            length = 0;
            for (int i = 0; i < count; i++) {
                length = (length << 8) | (der[at++] & 0xff);
            }
        }
        return length > limit - at ? null : new Span(at, at + (int) length);
    }
}
