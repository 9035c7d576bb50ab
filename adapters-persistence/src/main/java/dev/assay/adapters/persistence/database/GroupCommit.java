package dev.assay.adapters.persistence.database;

import dev.assay.domain.failure.RefusedException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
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

    private final Jdbi jdbi;
    private final Consumer<Handle> sync;
    private final BlockingQueue<Change<?>> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    private final Thread thread = new Thread(this::run, "database-writer");

    /** Completes when what has been committed so far is on disk; fails if its sync did. */
    private volatile CompletableFuture<Boolean> lastSync = CompletableFuture.completedFuture(true);

    private volatile boolean closed;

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

    GroupCommit(Jdbi jdbi, Consumer<Handle> sync) {
        this.jdbi = jdbi;
        this.sync = sync;
        thread.setDaemon(true);
        thread.start();
    }

    <T> T submit(Function<Transaction, T> work) {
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

    void awaitSync() {
        await(lastSync);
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
                    waiting.drainTo(group, LARGEST_GROUP - 1);
                    store(group);
                }
            } catch (InterruptedException | RuntimeException | Error e) {
                group.forEach(change -> change.answer.completeExceptionally(e));
            }
            group.clear();
        }
    }

    /** A change that fails is answered and left out, and the rest are run again without it. */
    private void store(List<Change<?>> group) {
        try (Handle handle = jdbi.open()) {
            boolean stored = false;
            while (!stored && !group.isEmpty()) {
                handle.begin();
                try {
                    stored = attempt(handle, group);
                } finally {
                    if (handle.isInTransaction()) {
                        handle.rollback();
                    }
                }
            }
        }
    }

    private boolean attempt(Handle handle, List<Change<?>> group) {
        Transaction transaction = new Transaction(handle);
        List<Runnable> answers = new ArrayList<>(group.size());
        try {
            for (Change<?> change : group) {
                answers.add(change.run(transaction));
            }
        } catch (RuntimeException e) {
            if (answers.isEmpty()) {
                group.remove(0).answer.completeExceptionally(e);
                return false;
            }
            // It may have failed because of those before it, so they are stored first and it gets another turn.
            handle.rollback();
            List<Change<?>> before = group.subList(0, answers.size());
            store(new ArrayList<>(before));
            before.clear();
            return false;
        }
        transaction.writeAudit();
        commit(handle);
        transaction.announceDurable();
        answers.forEach(Runnable::run);
        return true;
    }

    private void commit(Handle handle) {
        CompletableFuture<Boolean> synced = new CompletableFuture<>();
        lastSync = synced;
        try {
            handle.commit();
            sync.accept(handle);
            synced.complete(true);
        } finally {
            synced.completeExceptionally(Failures.unavailable(null));
        }
    }
}
