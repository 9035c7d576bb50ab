package dev.assay.server.serve;

import dev.assay.server.wiring.Chore;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs chores in the background. */
final class Chores implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Chores.class);
    private static final Duration LAST_RUN_WAIT = Duration.ofSeconds(10);

    private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(2, work -> {
        Thread thread = new Thread(work, "chores");
        thread.setDaemon(true);
        return thread;
    });

    /** Runs the chore now, and again each time that its period has passed since the last run ended. */
    void schedule(Chore chore) {
        var unused =
                timer.scheduleWithFixedDelay(() -> run(chore), 0, chore.period().toMillis(), TimeUnit.MILLISECONDS);
    }

    private static void run(Chore chore) {
        try {
            chore.work().run();
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warn("could not {}: {}", chore.name(), e.toString());
        }
    }

    /** A chore that is running is not interrupted: that would close H2's file under it. */
    @Override
    public void close() throws InterruptedException {
        timer.shutdown();
        if (!timer.awaitTermination(LAST_RUN_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
            LOG.warn("a chore was still running when the server stopped");
        }
    }
}
