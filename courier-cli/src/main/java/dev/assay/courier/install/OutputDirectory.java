package dev.assay.courier.install;

import dev.assay.courier.host.CourierException;
import dev.assay.courier.host.Host;
import dev.assay.courier.host.Report;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** A certificate's directory, held by one run at a time. The courier's own state is in {@code .courier} inside it. */
public final class OutputDirectory implements AutoCloseable {
    public static final String STATE = ".courier";
    static final String STAGING = "staging";

    private static final Duration LOCK_WAIT = Duration.ofMinutes(10);
    private static final Duration LOCK_POLL = Duration.ofMillis(100);

    private final Path directory;
    private final Path state;
    private final Switch switcher;
    private final FileChannel lock;

    private OutputDirectory(Path directory, boolean windows) throws IOException {
        this.directory = directory;
        state = Disk.createDirectories(directory.resolve(STATE));
        switcher = windows ? new JournalSwitch(directory, state) : new LinkSwitch(directory, state);
        lock = Disk.openPrivately(state.resolve("lock"), StandardOpenOption.CREATE);
    }

    /** Waits for any other run to finish, then repairs what an interrupted one left. */
    public static OutputDirectory lock(Path directory, Host host, Report report) {
        try {
            OutputDirectory output = new OutputDirectory(directory, host.windows());
            try {
                output.awaitLock(host, report);
                output.switcher.recover();
                return output;
            } catch (IOException | RuntimeException e) {
                output.close();
                throw e;
            }
        } catch (IOException e) {
            throw CourierException.of("cannot use " + directory, e);
        }
    }

    /** Replaces the visible files by these, all together. */
    public void install(List<OutputFile> files) {
        Path staging = state.resolve(STAGING);
        try {
            Disk.delete(staging);
            handOver(Disk.createDirectories(staging));
            for (OutputFile file : files) {
                Path visible = directory.resolve(file.name());
                if (Files.isDirectory(visible)) {
                    throw new IOException(visible + ": a directory is in the way");
                }
                Disk.create(staging.resolve(file.name()), file, Files.exists(visible) ? visible : null);
            }
            Disk.sync(staging);
            switcher.to(staging);
        } catch (IOException e) {
            throw CourierException.of("cannot install the files in " + directory, e);
        }
    }

    /** Writes one file by itself, whole or not at all. Its name is relative to the directory. */
    public void write(OutputFile file) {
        Path temporary = state.resolve("file.tmp");
        try {
            Files.deleteIfExists(temporary);
            Disk.create(temporary, file, null);
            if (file.access().owner() == null) {
                handOver(temporary);
            }
            Disk.rename(temporary, directory.resolve(file.name()));
        } catch (IOException e) {
            throw CourierException.of("cannot write " + directory.resolve(file.name()), e);
        }
    }

    public void delete(String name) {
        try {
            Files.deleteIfExists(directory.resolve(name));
        } catch (IOException e) {
            throw CourierException.of("cannot delete a file", e);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw CourierException.of("cannot unlock " + directory, e);
        }
    }

    /** After one run with sudo, the account that usually runs the courier must still be able to use the state. */
    private void handOver(Path created) throws IOException {
        UserPrincipal usual = Files.getOwner(state);
        if (!usual.equals(Files.getOwner(created))
                && Files.getOwner(created).getName().equals("root")) {
            Files.setOwner(created, usual);
        }
    }

    private void awaitLock(Host host, Report report) throws IOException {
        Instant deadline = host.now().plus(LOCK_WAIT);
        for (boolean told = false; !tryLock(); told = true) {
            if (!told) {
                report.detail("waiting for another run that is using " + directory);
            }
            if (host.now().isAfter(deadline)) {
                throw new CourierException(
                        "another run has been using %s for %d minutes".formatted(directory, LOCK_WAIT.toMinutes()));
            }
            host.sleep(LOCK_POLL);
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }
}
