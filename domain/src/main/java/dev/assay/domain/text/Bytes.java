package dev.assay.domain.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable byte string that compares by content, for use in records. */
public final class Bytes {
    private final byte[] content;

    private Bytes(byte[] content) {
        this.content = content;
    }

    public static Bytes of(byte[] content) {
        return new Bytes(content.clone());
    }

    public byte[] toArray() {
        return content.clone();
    }

    public int length() {
        return content.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes bytes && Arrays.equals(content, bytes.content);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(content);
    }

    /** Gives only the length, since the content may be a key. */
    @Override
    public String toString() {
        return "(" + content.length + " bytes)";
    }
}
