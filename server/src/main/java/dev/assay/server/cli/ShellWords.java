package dev.assay.server.cli;

import java.nio.file.Path;

/** Writes the words of a command that is suggested to the user. */
public final class ShellWords {
    private ShellWords() {}

    /** The path as one word of a POSIX shell. */
    public static String quoted(Path path) {
        String word = path.toString();
        return word.matches("[\\w./:@+=,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
