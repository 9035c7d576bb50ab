package dev.assay.adapters.persistence.database;

import dev.assay.domain.failure.RefusedException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * The one writer. It takes every change that is waiting, runs them in one transaction, and pays for one commit and one
 * sync, so that the cost of a sync is shared by as many callers as there are.
 */
final class GroupCommit implements AutoCloseable {
    private static final int MOST_WAITING = 1024;
    private static final int LARGEST_GROUP = 256;
    private static final long IDLE_MILLIS = 100;

    /** From this many changes in a group on, the server counts as busy. */
    private static final int BUSY = 3;

    /** A group worth its commit. Waiting for more would stall every caller at once, and leave the cores idle. */
    private static final int ENOUGH = 8;

    private static final Duration GATHER_STEP = Duration.ofNanos(250_000);

    private final Jdbi jdbi;
    private final Dialect dialect;
    private final Runnable reconnect;
    private final Consumer<Handle> reload;
    private final AtomicLong outages = new AtomicLong();
    private final BlockingQueue<Change<?>> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    private final Thread thread = new Thread(this::run, "database-writer");

    /** Completes when what has been committed so far is on disk; fails if its sync did. */
    private volatile CompletableFuture<Boolean> lastSync = CompletableFuture.completedFuture(true);

    /** True from an outage until a change is stored again. */
    private volatile boolean failing;

    /** True while a commit may or may not have been stored, so that memory may disagree with the tables. */
    private boolean inDoubt;

    private volatile boolean closed;
    private int lastGroup;

    private static final class Change<T> {
        private final Function<Transaction, T> work;
        private final CompletableFuture<T> answer = new CompletableFuture<>();

        Change(Function<Transaction, T> work) {
            this.work = work;
        }

        /** Does the work, and returns the step that tells its caller. */
        Runnable run(Transaction transaction) {
            T result = work.apply(transaction);
            return () -> answer.complete(result);
        }
    }

    /**
     * Starts the writer.
     *
     * @param reconnect drops the connections that an outage may have broken
     * @param reload reads again what is mirrored in memory
     */
    GroupCommit(Jdbi jdbi, Dialect dialect, Runnable reconnect, Consumer<Handle> reload) {
        this.reconnect = reconnect;
        this.reload = reload;
        this.jdbi = jdbi;
        this.dialect = dialect;
        thread.setDaemon(true);
        thread.start();
    }

    <T> T submit(Function<Transaction, T> work) {
        if (Thread.currentThread().equals(thread)) {
            throw new IllegalStateException("a change cannot wait for another");
        }
        Change<T> change = new Change<>(work);
        if (!waiting.offer(change)) {
            throw new RefusedException(
                    RefusedException.Reason.UNAVAILABLE, "too many changes are waiting for the disk");
        }
        if (closed && waiting.remove(change)) {
            throw Failures.unavailable(null);
        }
        return await(change.answer);
    }

    /** After a sync that failed, only one that succeeds makes reading safe again. */
    void awaitSync() {
        if (lastSync.isCompletedExceptionally()) {
            submit(transaction -> true);
        }
        await(lastSync);
    }

    /** Fails if the last write did, unless another works now. */
    void proveWritable() {
        if (failing) {
            submit(GroupCommit::touch);
        }
    }

    /** Makes a write that changes nothing. */
    static int touch(Transaction transaction) {
        return transaction.handle().execute("UPDATE revision SET counter = counter");
    }

    long outages() {
        return outages.get();
    }

    @Override
    public void close() {
        closed = true;
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static <T> T await(CompletableFuture<T> answer) {
        try {
            return answer.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? Failures.translate(cause) : e;
        }
    }

    /** The thread is never interrupted: an interrupt would close H2's file under it. */
    private void run() {
        List<Change<?>> group = new ArrayList<>();
        while (!closed || !waiting.isEmpty()) {
            try {
                Change<?> first = waiting.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS);
                if (first != null) {
                    group.add(first);
                    gather(group);
                    store(group);
                }
            } catch (InterruptedException | RuntimeException | Error e) {
                outages.incrementAndGet();
                failing = true;
                reconnect.run();
                group.forEach(change -> change.answer.completeExceptionally(e));
            }
            group.clear();
        }
    }

    /**
     * Takes what is waiting. A busy server also waits a moment to fill a small group, for as long as more keeps coming: a
     * commit costs far more than a row does. A lone caller never waits.
     */
    private void gather(List<Change<?>> group) {
        waiting.drainTo(group, LARGEST_GROUP - group.size());
        while (group.size() < ENOUGH && Math.max(lastGroup, group.size()) >= BUSY) {
            LockSupport.parkNanos(GATHER_STEP.toNanos());
            if (waiting.drainTo(group, LARGEST_GROUP - group.size()) == 0) {
                break;
            }
        }
        lastGroup = group.size();
    }

    /** A change that fails is answered and left out, and the rest are run again without it. */
    private void store(List<Change<?>> group) {
        try (Handle handle = jdbi.open()) {
            if (inDoubt) {
                reload.accept(handle);
                inDoubt = false;
            }
            int end = group.size();
            while (end > 0) {
                int succeeded = attempt(handle, group.subList(0, end));
                if (succeeded == end || succeeded == 0) {
                    group.subList(0, Math.max(succeeded, 1)).clear();
                    end = group.size();
                } else {
                    // It may have failed because of those before it, so they are stored first and it gets another turn.
                    end = succeeded;
                }
            }
        }
    }

    /** Stores the changes if all succeed, and returns how many did. When the very first fails, it is told so. */
    private int attempt(Handle handle, List<Change<?>> changes) {
        Transaction transaction = new Transaction(handle.begin());
        try {
            dialect.takeTurn(handle);
            List<Runnable> answers = new ArrayList<>(changes.size());
            try {
                for (Change<?> change : changes) {
                    answers.add(change.run(transaction));
                }
                transaction.finish();
            } catch (RuntimeException e) {
                if (Failures.isOutage(e)) {
                    throw e;
                }
                // Any of them may be to blame for a row that was held back, so half are tried.
                int trusted = answers.size() < changes.size() ? answers.size() : answers.size() / 2;
                if (trusted == 0) {
                    changes.get(0).answer.completeExceptionally(e);
                }
                return trusted;
            }
            commit(handle);
            transaction.announceDurable();
            answers.forEach(Runnable::run);
            return answers.size();
        } finally {
            transaction.end();
        }
    }

    private void commit(Handle handle) {
        CompletableFuture<Boolean> synced = new CompletableFuture<>();
        lastSync = synced;
        try {
            inDoubt = true;
            handle.commit();
            dialect.sync(handle);
            inDoubt = false;
            failing = false;
            synced.complete(true);
        } finally {
            synced.completeExceptionally(Failures.unavailable(null));
        }
    }
}
