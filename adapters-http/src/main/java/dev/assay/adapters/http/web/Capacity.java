package dev.assay.adapters.http.web;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** What one node takes on at once. Nothing waits here: what does not fit is refused. */
public final class Capacity {
    /** Workers beyond the limit that only health checks and metrics may use. */
    static final int RESERVE = 16;

    /** Parsing multiplies a body's size many times over, so bodies get a small share of the heap. */
    private static final long BODY_MEMORY =
            Math.max(4 << 20, Runtime.getRuntime().maxMemory() / 64);

    private static final Set<String> PROBES = Set.of("/healthz", "/readyz", "/metrics");
    private static final Duration DRAIN_STEP = Duration.ofMillis(5);

    private final int connections;
    private final int workers;
    private final AtomicInteger present = new AtomicInteger();
    private final AtomicInteger working = new AtomicInteger();
    private final AtomicLong bodyBytes = new AtomicLong();
    private final AtomicBoolean uploading = new AtomicBoolean();
    private volatile boolean stopping;

    public Capacity(int connections, int workers) {
        this.connections = connections;
        this.workers = workers;
    }

    /** Requests whose head has arrived and whose answer has not left. */
    public int inFlight() {
        return present.get();
    }

    public boolean stopping() {
        return stopping;
    }

    static boolean isProbe(@Nullable String path) {
        return path != null && PROBES.contains(path);
    }

    int connections() {
        return connections;
    }

    int workers() {
        return workers;
    }

    void arrive() {
        present.incrementAndGet();
    }

    void leave() {
        present.decrementAndGet();
    }

    boolean takeWorker(boolean probe) {
        int most = probe ? workers + RESERVE : workers;
        return working.getAndUpdate(now -> now < most ? now + 1 : now) < most;
    }

    void returnWorker() {
        working.decrementAndGet();
    }

    boolean takeMemory(int bytes) {
        return bodyBytes.getAndUpdate(now -> now + bytes <= BODY_MEMORY ? now + bytes : now) + bytes <= BODY_MEMORY;
    }

    void returnMemory(int bytes) {
        if (bytes > 0) {
            bodyBytes.addAndGet(-bytes);
        }
    }

    boolean takeUpload() {
        return uploading.compareAndSet(false, true);
    }

    void returnUpload() {
        uploading.set(false);
    }

    /** Takes no more requests, and returns whether those in flight were answered in time. */
    boolean drain(Duration patience) {
        stopping = true;
        long start = System.nanoTime();
        while (present.get() > 0) {
            if (System.nanoTime() - start > patience.toNanos()) {
                return false;
            }
            LockSupport.parkNanos(DRAIN_STEP.toNanos());
        }
        return true;
    }
}
