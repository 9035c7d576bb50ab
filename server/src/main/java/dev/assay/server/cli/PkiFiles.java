package dev.assay.server.cli;

import dev.assay.adapters.pki.SavedPki;
import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.domain.text.InvalidInputException;
import java.nio.file.Path;
import java.util.function.Function;

/** Reads the CSRs, certificates and keys that a command line names. */
public final class PkiFiles {
    private PkiFiles() {}

    /** Gives the file's bytes to the reader, and puts the file's name before its error. */
    public static <T> T read(Path file, Function<byte[], T> reader) {
        byte[] saved = TextFile.bytes(file, SavedPki.MAX_FILE_BYTES);
        try {
            return reader.apply(saved);
        } catch (InvalidInputException e) {
            throw e.at(file.toString());
        }
    }
}
