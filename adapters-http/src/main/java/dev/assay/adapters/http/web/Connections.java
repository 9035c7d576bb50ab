package dev.assay.adapters.http.web;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jetty.io.AbstractEndPoint;
import org.eclipse.jetty.io.EndPoint;

/**
 * Bounds the open connections. To stop accepting would let idle and trickling clients lock everyone else out, so a
 * connection past the limit takes the place of the one that has gone longest without a whole request.
 */
final class Connections {
    private static final long SWEEP_NANOS = Duration.ofSeconds(1).toNanos();

    private final int most;
    private final Traffic traffic;
    private final Set<EndPoint> waiting = new LinkedHashSet<>();
    private final Set<EndPoint> served = new HashSet<>();
    private long lastSweep = System.nanoTime();

    Connections(int most, Traffic traffic) {
        this.most = most;
        this.traffic = traffic;
    }

    /** The socket beneath any layers of TLS. */
    static EndPoint socketOf(EndPoint layer) {
        return layer instanceof EndPoint.Wrapper wrapper ? socketOf(wrapper.unwrap()) : layer;
    }

    void opened(EndPoint socket) {
        EndPoint oldest;
        synchronized (this) {
            waiting.add(socket);
            if (waiting.size() + served.size() <= most) {
                return;
            }
            oldest = waiting.iterator().next();
            waiting.remove(oldest);
        }
        traffic.shed(Traffic.Shed.CONNECTIONS);
        oldest.close();
    }

    synchronized void closed(EndPoint socket) {
        waiting.remove(socket);
        served.remove(socket);
    }

    synchronized void serving(EndPoint socket) {
        if (waiting.remove(socket)) {
            served.add(socket);
        }
    }

    synchronized void answered(EndPoint socket) {
        if (served.remove(socket)) {
            waiting.add(socket);
        }
    }

    /** Frees the workers that wait for a client to take its answer. It looks at most once a second. */
    void closeStalled() {
        List<EndPoint> candidates;
        synchronized (this) {
            if (System.nanoTime() - lastSweep < SWEEP_NANOS) {
                return;
            }
            lastSweep = System.nanoTime();
            candidates = List.copyOf(served);
        }
        for (EndPoint socket : candidates) {
            if (socket instanceof AbstractEndPoint end && end.getWriteFlusher().isPending()) {
                traffic.shed(Traffic.Shed.SLOW_READER);
                socket.close();
            }
        }
    }
}
