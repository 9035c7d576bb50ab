package dev.assay.adapters.yaml.names;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The content of a file, loaded again when the file changes and swapped in whole. A reload that fails keeps the old
 * content, is logged, and shows in {@link #failure()} until one succeeds.
 *
 * <p>It polls, because change notification misses swapped links and network file systems. A changed file is read only
 * once it has stayed the same from one look to the next: half of a list is a valid list too.
 */
public final class WatchedFile<T> implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(WatchedFile.class.getName());
    private static final Duration INTERVAL = Duration.ofMillis(400);

    /** A failure may have a cause outside the file, so an unchanged file is tried again after this many looks. */
    static final int LOOKS_BETWEEN_RETRIES = 150;

    private record State<T>(T content, @Nullable String failure) {}

    private final Path file;
    private final Function<Path, T> loader;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final AtomicLong failedReloads = new AtomicLong();
    private volatile State<T> state;

    // Only the watching thread uses these.
    private FileStamp loaded;
    private FileStamp seen;
    private int looksSinceLoad;

    /** Loads the file, but leaves the looking to the caller. */
    WatchedFile(Path file, Function<Path, T> loader) {
        this.file = file;
        this.loader = loader;
        loaded = FileStamp.of(file);
        seen = loaded;
        state = new State<>(loader.apply(file), null);
    }

    /** Loads the file and starts to watch it. What the loader throws this first time goes to the caller. */
    public static <T> WatchedFile<T> open(Path file, Function<Path, T> loader) {
        WatchedFile<T> watched = new WatchedFile<>(file, loader);
        Thread watcher = new Thread(watched::watch, "watch " + file.getFileName());
        watcher.setDaemon(true);
        watcher.start();
        return watched;
    }

    /** The content from the last load that succeeded. */
    public T current() {
        return state.content();
    }

    /** Why the latest reload failed; empty when it succeeded. */
    public Optional<String> failure() {
        return Optional.ofNullable(state.failure());
    }

    /** How many reloads have failed so far. */
    public long failedReloads() {
        return failedReloads.get();
    }

    private void watch() {
        try {
            while (!closed.await(INTERVAL.toMillis(), TimeUnit.MILLISECONDS)) {
                look();
            }
        } catch (InterruptedException e) {
            state = new State<>(current(), file + ": is no longer watched, because its thread was interrupted");
            Thread.currentThread().interrupt();
        }
    }

    /** Takes one look at the file, and reloads it if it has changed and settled. */
    void look() {
        FileStamp before = seen;
        seen = FileStamp.of(file);
        boolean retry = state.failure() != null && ++looksSinceLoad >= LOOKS_BETWEEN_RETRIES;
        if (!seen.equals(before) || (seen.equals(loaded) && !retry)) {
            return;
        }
        State<T> next = load();
        if (FileStamp.of(file).equals(seen)) {
            loaded = seen;
            looksSinceLoad = 0;
            swapIn(next);
        }
    }

    private State<T> load() {
        try {
            return new State<>(loader.apply(file), null);
        } catch (InvalidInputException e) {
            return new State<>(current(), e.getMessage());
        } catch (RuntimeException | OutOfMemoryError e) {
            return new State<>(current(), Printable.of(file + ": " + e));
        }
    }

    private void swapIn(State<T> next) {
        String earlierFailure = state.failure();
        if (next.failure() != null) {
            failedReloads.incrementAndGet();
        }
        state = next;
        if (next.failure() == null) {
            LOG.log(Level.INFO, "Reloaded " + Printable.of(file.toString()));
        } else if (!next.failure().equals(earlierFailure)) {
            LOG.log(Level.WARNING, "Reload failed, so the earlier content stays in force: " + next.failure());
        }
    }

    /** Stops watching. The content stays available. */
    @Override
    public void close() {
        closed.countDown();
    }
}
