package dev.assay.server.offline;

import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.domain.identifier.NameCleaner;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.io.IOException;
import java.io.Reader;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Reads a list of names, one a line, in constant memory. Blank lines and comments are skipped. */
final class NameLines {
    private static final int LONGEST_LINE = TextFile.MIB;

    private NameLines() {}

    /**
     * Gives each name to the consumer.
     *
     * @param goOn is asked before each wait for more input
     */
    static void read(Reader text, String source, Consumer<String> names, BooleanSupplier goOn) throws IOException {
        char[] chunk = new char[16 * TextFile.KIB];
        StringBuilder line = new StringBuilder();
        long number = 1;
        for (int count = text.read(chunk); count >= 0; count = text.read(chunk)) {
            for (int i = 0; i < count; i++) {
                if (chunk[i] == '\n') {
                    finish(line, names);
                    number++;
                } else if (line.append(chunk[i]).length() > LONGEST_LINE) {
                    throw new InvalidInputException(
                            "%s:%s: the line is longer than the limit of 1 MiB; put one name on each line"
                                    .formatted(Printable.of(source), number));
                }
            }
            if (!goOn.getAsBoolean()) {
                return;
            }
        }
        finish(line, names);
    }

    private static void finish(StringBuilder line, Consumer<String> names) {
        String name = line.toString();
        line.setLength(0);
        String trimmed = NameCleaner.trim(name);
        if (!trimmed.isEmpty() && !trimmed.startsWith("#")) {
            names.accept(name);
        }
    }
}
