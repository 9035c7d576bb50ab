package dev.assay.courier.install;

import dev.assay.domain.text.Bytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** File operations that survive a crash: content is synced before a rename shows it, and the rename after. */
final class Disk {
    private Disk() {}

    /** Creates a file that has its final access before it has any content. */
    static void create(Path path, OutputFile file, @Nullable Path replaced) throws IOException {
        try (FileChannel channel = openPrivately(path, StandardOpenOption.CREATE_NEW)) {
            file.access().applyTo(path, file.secret(), replaced);
            ByteBuffer content = ByteBuffer.wrap(file.content().toArray());
            while (content.hasRemaining()) {
                channel.write(content);
            }
            channel.force(true);
        }
    }

    /** Opens a file for writing; if that creates it, no other user can open it. */
    static FileChannel openPrivately(Path path, StandardOpenOption creation) throws IOException {
        FileAttribute<?>[] ownerOnly = isPosix(path)
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(Access.OWNER_ONLY)}
                : new FileAttribute<?>[0];
        return FileChannel.open(path, Set.of(creation, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS), ownerOnly);
    }

    /** Copies a file's content, owner and permissions. */
    static void copy(Path from, Path to) throws IOException {
        create(to, new OutputFile(to.toString(), Bytes.of(Files.readAllBytes(from)), true, Access.UNCHANGED), from);
    }

    static void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        sync(to.resolveSibling(""));
    }

    /** Passes over a directory that cannot be opened, as on Windows, where the file system journals renames itself. */
    static void sync(Path directory) throws IOException {
        FileChannel channel;
        try {
            channel = FileChannel.open(directory, StandardOpenOption.READ);
        } catch (IOException cannotBeOpened) {
            return;
        }
        try (channel) {
            channel.force(true);
        }
    }

    /** Creates a directory and its parents so that a service can pass through them, whatever the umask. */
    static Path createDirectories(Path directory) throws IOException {
        Path parent = directory.getParent();
        if (parent == null || Files.isDirectory(directory)) {
            return directory;
        }
        createDirectories(parent);
        try {
            Files.createDirectory(directory);
        } catch (FileAlreadyExistsException e) {
            if (Files.isDirectory(directory)) {
                return directory;
            }
            throw e;
        }
        if (isPosix(directory)) {
            Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
        sync(parent);
        return directory;
    }

    static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.sorted().toList();
        }
    }

    /** Deletes a file or a tree, if it is there, without following links. */
    static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path entry : list(path)) {
                delete(entry);
            }
        }
        Files.deleteIfExists(path);
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
