package dev.assay.server.offline;

import dev.assay.adapters.yaml.text.CodePage;
import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.domain.identifier.NameCleaner;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Reads a list of names, one a line, in constant memory. Blank lines and comments are skipped. */
final class NameLines {
    private static final int LONGEST_LINE = TextFile.MIB;

    private final String source;
    private final CodePage codePage;
    private final Consumer<String> names;
    private final StringBuilder line = new StringBuilder();
    private long number = 1;

    NameLines(String source, CodePage codePage, Consumer<String> names) {
        this.source = source;
        this.codePage = codePage;
        this.names = names;
    }

    /**
     * Gives each name to the consumer.
     *
     * @param goOn is asked before each wait for more input
     */
    void read(Reader text, BooleanSupplier goOn) throws IOException {
        char[] chunk = new char[16 * TextFile.KIB];
        for (int count = text.read(chunk); count >= 0; count = text.read(chunk)) {
            for (int i = 0; i < count; i++) {
                if (chunk[i] == '\n') {
                    finishLine();
                } else if (line.append(chunk[i]).length() > LONGEST_LINE) {
                    throw new InvalidInputException(
                            place() + ": the line is longer than the limit of 1 MiB; put one name on each line");
                }
            }
            if (!goOn.getAsBoolean()) {
                return;
            }
        }
        finishLine();
    }

    private void finishLine() {
        String name = line.toString();
        line.setLength(0);
        String trimmed = NameCleaner.trim(name);
        if (!trimmed.isEmpty() && !trimmed.startsWith("#")) {
            if (!Ascii.isAscii(name)) {
                codePage.check(name, place());
            }
            names.accept(name);
        }
        number++;
    }

    private String place() {
        return source + ":" + number;
    }
}
