package dev.assay.server.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.function.Supplier;

/** Writes files so that a crash leaves the old content or the new, and never a part. */
public final class DurableFiles {
    /** Read and written by the owner alone. */
    public static final String PRIVATE = "rw-------";

    /** Read by anyone who can reach the directory. */
    public static final String PUBLIC = "rw-r--r--";

    private DurableFiles() {}

    /** Puts content into an empty file that exists. */
    public interface Filler {
        void fill(Path part) throws IOException;
    }

    public static void write(Path file, String content, String permissions) {
        write(file, permissions, part -> Files.write(part, content.getBytes(UTF_8)));
    }

    /** Leaves a file that exists as it is, and unread. */
    public static void writeIfMissing(Path file, Supplier<String> content, String permissions) {
        if (Files.notExists(file)) {
            write(file, content.get(), permissions);
        }
    }

    public static void write(Path file, String permissions, Filler filler) {
        Path part = file.resolveSibling(file.getFileName() + ".part");
        try {
            Files.deleteIfExists(part);
            try (FileChannel channel = FileChannel.open(
                    part, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), mode(file, permissions))) {
                filler.fill(part);
                channel.force(true);
            } catch (IOException | RuntimeException e) {
                Files.deleteIfExists(part);
                throw e;
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            if (isPosix(file)) {
                try (FileChannel directory =
                        FileChannel.open(requireNonNull(file.toAbsolutePath().getParent()))) {
                    directory.force(true);
                }
            }
        } catch (IOException e) {
            throw failure(file, "cannot be written", e);
        }
    }

    static FileAttribute<?>[] mode(Path file, String permissions) {
        return isPosix(file)
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }

    /** The JDK gives only the path as the message of the commonest failures, so they are put in words here. */
    static UncheckedIOException failure(Path file, String what, IOException cause) {
        String why = cause.getMessage();
        if (cause instanceof AccessDeniedException) {
            why = "permission denied";
        } else if (cause instanceof FileAlreadyExistsException) {
            why = "a file is in the way";
        } else if (cause instanceof NoSuchFileException) {
            why = "no such directory";
        }
        return new UncheckedIOException(file + " " + what + ": " + why, cause);
    }

    private static boolean isPosix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
