package dev.assay.courier.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Switches plain files, for Windows, where symbolic links need a privilege. One rename commits the set as
 * {@code next}; its files are then renamed into place, and the next run finishes that if this one is interrupted.
 */
final class JournalSwitch implements Switch {
    private final Path directory;
    private final Path state;
    private final Path next;

    JournalSwitch(Path directory, Path state) {
        this.directory = directory;
        this.state = state;
        next = state.resolve("next");
    }

    @Override
    public void to(Path staged) throws IOException {
        Path copy = state.resolve("previous.tmp");
        Disk.delete(copy);
        Disk.createDirectories(copy);
        for (Path file : Disk.list(staged)) {
            Path visible = directory.resolve(staged.relativize(file));
            if (Files.exists(visible)) {
                Disk.copy(visible, copy.resolve(staged.relativize(file)));
            }
        }
        Disk.delete(state.resolve("previous"));
        Disk.rename(copy, state.resolve("previous"));
        Disk.rename(staged, next);
        try {
            recover();
        } catch (IOException e) {
            rollBack(e);
            throw e;
        }
    }

    @Override
    public void recover() throws IOException {
        if (Files.isDirectory(next)) {
            for (Path file : Disk.list(next)) {
                Disk.rename(file, directory.resolve(next.relativize(file)));
            }
            Files.delete(next);
        }
    }

    /** A service may hold one file open, so that it cannot be replaced. The others then return to the old set. */
    private void rollBack(IOException failure) {
        Path previous = state.resolve("previous");
        try {
            for (Path old : Disk.list(previous)) {
                Path name = previous.relativize(old);
                if (!Files.exists(next.resolve(name))) {
                    Disk.rename(directory.resolve(name), next.resolve(name));
                    Disk.rename(old, directory.resolve(name));
                }
            }
            Disk.rename(next, state.resolve(OutputDirectory.STAGING));
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }
}
