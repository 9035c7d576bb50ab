package dev.assay.adapters.http.bridge;

import dev.assay.domain.failure.RefusedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A Bridge that is running. */
public final class Bridge implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Bridge.class);
    private static final Duration SWEEP = Duration.ofMillis(250);

    private final ServerSocket socket;
    private final Upstream upstream;
    private final Limits limits;
    private final Set<Passage> open = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CompletableFuture<Optional<RefusedException>> ended = new CompletableFuture<>();

    /**
     * What bounds a Bridge.
     *
     * @param connections the most that are open at once; each takes two threads
     * @param idle how long one may carry nothing
     * @param heartbeat the time between two reports to the server
     */
    public record Limits(int connections, Duration idle, Duration heartbeat) {}

    private Bridge(ServerSocket socket, Upstream upstream, Limits limits) {
        this.socket = socket;
        this.upstream = upstream;
        this.limits = limits;
    }

    /** Starts on a bound socket, which it takes over. A server that is down is waited for; one that refuses is not. */
    public static Bridge start(ServerSocket socket, Upstream upstream, Limits limits) throws InterruptedException {
        Bridge bridge = new Bridge(socket, upstream, limits);
        try {
            bridge.report(true);
        } catch (RuntimeException | InterruptedException e) {
            bridge.close();
            throw e;
        }
        bridge.threads.execute(bridge::accept);
        bridge.threads.execute(() -> bridge.every(SWEEP, bridge::closeIdle));
        bridge.threads.execute(() -> bridge.every(limits.heartbeat(), () -> bridge.report(false)));
        return bridge;
    }

    public int port() {
        return socket.getLocalPort();
    }

    /** Waits until the Bridge is closed, and throws if that was because the server disowned it. */
    public void await() {
        ended.join().ifPresent(refusal -> {
            throw refusal;
        });
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            LOG.warn("could not stop listening", e);
        }
        threads.shutdownNow();
        open.forEach(Passage::close);
        ended.complete(Optional.empty());
    }

    private void accept() {
        while (!socket.isClosed()) {
            try {
                admit(new Passage(socket.accept(), upstream));
            } catch (IOException e) {
                if (!socket.isClosed()) {
                    // Most likely there is no file descriptor left, which trying again at once would not change.
                    LOG.warn("cannot accept a connection: {}", e.getMessage());
                    LockSupport.parkNanos(SWEEP.toNanos());
                }
            }
        }
    }

    private void admit(Passage passage) {
        if (open.size() >= limits.connections()) {
            passage.refuse(
                    "503 Service Unavailable",
                    "the Bridge is at its limit of " + limits.connections() + " connections (max_connections)");
            return;
        }
        open.add(passage);
        try {
            threads.execute(() -> {
                try {
                    passage.serve(threads);
                } finally {
                    open.remove(passage);
                }
            });
        } catch (RejectedExecutionException stopping) {
            passage.close();
        }
    }

    private void closeIdle() {
        open.stream()
                .filter(passage -> passage.idleTime().compareTo(limits.idle()) > 0)
                .forEach(Passage::close);
    }

    private void report(boolean first) throws InterruptedException {
        try {
            upstream.heartbeat();
        } catch (IOException e) {
            if (first && Upstream.isUntrusted(e)) {
                throw new UncheckedIOException(
                        "the TLS certificate of " + upstream + " is not trusted (" + e.getMessage()
                                + "); check upstream, and ca_file or ca_pem",
                        e);
            }
            LOG.warn("cannot report to {}, and will try again: {}", upstream, e.getMessage());
        }
    }

    private void every(Duration period, Task task) {
        try {
            while (!socket.isClosed()) {
                Thread.sleep(period.toMillis());
                task.run();
            }
        } catch (RefusedException disowned) {
            ended.complete(Optional.of(disowned));
            close();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private interface Task {
        void run() throws InterruptedException;
    }
}
