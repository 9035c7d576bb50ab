package dev.assay.adapters.yaml.text;

import dev.assay.domain.text.SavedText;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Feeds a stream through {@link SavedText}, and counts its bytes because a pipe has no size to check first. */
final class SavedTextReader extends Reader {
    private final InputStream in;
    private final String name;
    private final long maxBytes;
    private final CodePage codePage;
    private final ByteBuffer bytes = ByteBuffer.allocate(16 * TextFile.KIB);
    private @Nullable SavedText decoder;
    private String decoded = "";
    private int position;
    private long total;
    private boolean ended;

    SavedTextReader(InputStream in, String name, long maxBytes, CodePage codePage) {
        this.codePage = codePage;
        this.in = in;
        this.name = name;
        this.maxBytes = maxBytes;
    }

    @Override
    public int read(char[] target, int offset, int length) {
        while (position == decoded.length()) {
            if (ended) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, decoded.length() - position);
        decoded.getChars(position, position + count, target, offset);
        position += count;
        return count;
    }

    private void decodeMore() {
        do {
            fill();
        } while (!ended && total < SavedText.SAMPLE_BYTES);
        if (decoder == null) {
            decoder = new SavedText(Arrays.copyOf(bytes.array(), bytes.position()));
        }
        decoded = decoder.next(bytes.flip(), ended);
        codePage.follow(decoder);
        position = 0;
        bytes.compact();
    }

    private void fill() {
        try {
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            if (!ended) {
                bytes.position(bytes.position() + count);
                total += count;
            }
        } catch (IOException e) {
            throw TextFile.unreadable(name, e);
        }
        if (total > maxBytes) {
            throw TextFile.tooLarge(name, maxBytes);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
