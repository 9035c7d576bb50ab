package dev.assay.adapters.yaml.text;

import java.io.IOException;
import java.io.Reader;

/**
 * Prepares text for SnakeYAML. In JSON (text that starts with a bracket) it rewrites the two things that YAML 1.1
 * lacks: tabs between tokens and the escape {@code \/}. It also bounds the length of one token, because SnakeYAML
 * scans a token in quadratic time.
 */
final class YamlSource extends Reader {
    private static final int LONGEST_TOKEN = TextFile.MIB;

    private final Reader text;
    private final String file;
    private int line = 1;
    private int tokenLength;
    private int noBreakSpaceLine;
    private int slashCommentLine;

    /** The one character on this line so far that is not white space; 0 before it, and -1 once there are more. */
    private int opening;

    private boolean started;
    private boolean json;
    private boolean escaping;

    YamlSource(Reader text, String file) {
        this.text = text;
        this.file = file;
    }

    /** Notes that the parser has finished a token. */
    void progressed() {
        tokenLength = 0;
    }

    /** What may have misled the parser: a no-break space, as text from a web page has, or a comment as in JavaScript. */
    String hint() {
        return (noBreakSpaceLine == 0
                        ? ""
                        : "; line " + noBreakSpaceLine + " holds a no-break space (U+00A0), which is not a space")
                + (slashCommentLine == 0
                        ? ""
                        : "; line " + slashCommentLine + " starts with //, but a comment starts with #");
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        // Half the room at most: a held backslash needs a place, and SnakeYAML one to complete a surrogate pair.
        char[] chunk = new char[Math.max(1, length / 2)];
        int end = offset;
        while (end == offset) {
            int count = text.read(chunk);
            if (count < 0) {
                return -1;
            }
            for (int i = 0; i < count; i++) {
                char c = chunk[i];
                check(c);
                if (escaping && c != '/') {
                    target[end++] = '\\';
                }
                escaping = json && !escaping && c == '\\';
                if (!escaping) {
                    target[end++] = json && c == '\t' ? ' ' : c;
                }
            }
        }
        return end - offset;
    }

    private void check(char c) {
        if (c == '\n') {
            line++;
            tokenLength = 0;
        } else if (++tokenLength > LONGEST_TOKEN) {
            throw Place.root(file, line).error("a value or comment is longer than the limit of 1 MiB on one line");
        } else if (c >= 0xfffe || (Character.isISOControl(c) && c != '\t' && c != '\r' && c != 0x85)) {
            throw Place.root(file, line)
                    .error("the character U+%04X is not allowed; is this a text file?".formatted((int) c));
        }
        noteHints(c);
        if (!started && !Character.isWhitespace(c)) {
            started = true;
            json = c == '{' || c == '[';
        }
    }

    private void noteHints(char c) {
        if (c == 0xa0 && noBreakSpaceLine == 0) {
            noBreakSpaceLine = line;
        }
        if (c == '/' && opening == '/' && slashCommentLine == 0) {
            slashCommentLine = line;
        }
        if (c == '\n') {
            opening = 0;
        } else if (c > ' ') {
            opening = opening == 0 ? c : -1;
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
