package dev.assay.adapters.yaml.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;

/** Notices a file of secrets that is open to all, as a shell's {@code >} usually leaves it. */
public final class SecretFiles {

    private SecretFiles() {}

    /** A warning, if every user may read the file. There is none where files have no POSIX mode, or for a pipe. */
    public static Optional<String> exposure(Path file) {
        try {
            return Files.isRegularFile(file)
                            && Files.getPosixFilePermissions(file).contains(PosixFilePermission.OTHERS_READ)
                    ? Optional.of(file + " holds a secret and is readable by every user; chmod 600 it")
                    : Optional.empty();
        } catch (IOException | UnsupportedOperationException modeUnknown) {
            return Optional.empty();
        }
    }
}
