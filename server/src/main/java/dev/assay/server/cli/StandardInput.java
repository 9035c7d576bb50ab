package dev.assay.server.cli;

import dev.assay.adapters.yaml.text.CodePage;
import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.domain.text.Printable;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;

/** The {@code -} that a command takes in place of a file. */
public final class StandardInput {
    public static final String ARGUMENT = "-";

    static final String NAME = "standard input";

    private StandardInput() {}

    /** What an error calls the argument. */
    public static String nameOf(Path file) {
        return isNamedBy(file) ? NAME : Printable.of(file.toString());
    }

    /** Opens standard input if the argument says so, or else the file. */
    public static BufferedReader openOr(Path file, long maxBytes, CodePage codePage) {
        return isNamedBy(file)
                ? TextFile.open(System.in, NAME, maxBytes, codePage)
                : TextFile.open(file, maxBytes, codePage);
    }

    static boolean isNamedBy(Path file) {
        return file.toString().equals(ARGUMENT);
    }

    static byte[] bytes(int most) {
        try {
            return System.in.readNBytes(most);
        } catch (IOException e) {
            throw TextFile.unreadable(NAME, e);
        }
    }
}
