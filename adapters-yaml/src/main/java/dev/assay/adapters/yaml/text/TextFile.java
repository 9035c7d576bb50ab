package dev.assay.adapters.yaml.text;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.SavedText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Opens the files that users name. Every failure is an {@link InvalidInputException} that names the file. */
public final class TextFile {
    public static final int KIB = 1024;
    public static final int MIB = 1024 * KIB;

    private TextFile() {}

    /** The whole text, decoded by {@link SavedText}. */
    public static String read(Path file, int maxBytes) {
        return SavedText.decode(bytes(file, maxBytes));
    }

    /** The whole content, for a file that may be binary. */
    public static byte[] bytes(Path file, int maxBytes) {
        try (InputStream in = stream(file, maxBytes)) {
            byte[] content = in.readNBytes(maxBytes);
            if (in.read() >= 0) {
                throw tooLarge(file.toString(), maxBytes);
            }
            return content;
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    /**
     * Reads a file in constant memory. Give {@link Long#MAX_VALUE} for no limit.
     *
     * @param codePage learns the encoding, so that the caller can have it check the values that it finds
     */
    public static BufferedReader open(Path file, long maxBytes, CodePage codePage) {
        return open(stream(file, maxBytes), file.toString(), maxBytes, codePage);
    }

    /** The same, for a stream; errors call it by the name given. */
    public static BufferedReader open(InputStream in, String name, long maxBytes, CodePage codePage) {
        return new BufferedReader(new SavedTextReader(in, name, maxBytes, codePage));
    }

    /** Says in plain words why a file could not be read. */
    public static InvalidInputException unreadable(String name, IOException cause) {
        return new InvalidInputException(Printable.of(name) + ": " + reason(cause), cause);
    }

    static InvalidInputException tooLarge(String name, long maxBytes) {
        String limit = maxBytes % MIB == 0
                ? maxBytes / MIB + " MiB"
                : maxBytes % KIB == 0 ? maxBytes / KIB + " KiB" : maxBytes + " bytes";
        return new InvalidInputException(Printable.of(name) + ": is larger than the limit of " + limit);
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "cannot be read: permission denied";
        }
        return "cannot be read: " + (failure instanceof FileSystemException e ? e.getReason() : failure.getMessage());
    }

    private static InputStream stream(Path file, long maxBytes) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(Printable.of(file.toString()) + ": is a directory, not a file");
        }
        try {
            if (Files.size(file) > maxBytes) {
                throw tooLarge(file.toString(), maxBytes);
            }
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }
}
