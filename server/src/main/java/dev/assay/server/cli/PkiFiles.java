package dev.assay.server.cli;

import dev.assay.adapters.pki.SavedPki;
import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.nio.file.Path;
import java.util.function.Function;

/** Reads the CSRs, certificates and keys that a command line names. */
public final class PkiFiles {
    private PkiFiles() {}

    /** Gives the file's bytes to the reader, and puts the file's name before its error. */
    public static <T> T read(Path file, Function<byte[], T> reader) {
        return apply(reader, TextFile.bytes(file, SavedPki.MAX_FILE_BYTES), Printable.of(file.toString()));
    }

    /** The same, where {@code -} stands for standard input. */
    public static <T> T readFileOrInput(Path file, Function<byte[], T> reader) {
        return StandardInput.isNamedBy(file)
                ? apply(reader, StandardInput.bytes(SavedPki.MAX_FILE_BYTES + 1), StandardInput.NAME)
                : read(file, reader);
    }

    private static <T> T apply(Function<byte[], T> reader, byte[] saved, String source) {
        try {
            return reader.apply(saved);
        } catch (InvalidInputException e) {
            throw e.at(source);
        }
    }
}
