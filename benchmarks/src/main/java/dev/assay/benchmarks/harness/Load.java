package dev.assay.benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** A closed loop of clients that send to servers, going round a list of requests. */
public final class Load {
    /** What the answer to an order must hold. */
    public static final String CERTIFICATE = "BEGIN CERTIFICATE";

    private static final int CLIENTS = 32;

    private final List<Integer> ports;
    private final List<byte[]> requests;
    private final String expected;
    private final AtomicInteger sent = new AtomicInteger();

    /** What a stretch of load measured. */
    public record Result(int count, double perSecond, double p50Millis, double p99Millis) {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT, "%.0f/s, p50 %.1f ms, p99 %.1f ms (%d)", perSecond, p50Millis, p99Millis, count);
        }
    }

    /** The clients are spread evenly over the ports. Headers are whole lines, each ending in CRLF. */
    public Load(List<Integer> ports, String path, String headers, List<byte[]> bodies, String expected) {
        this.expected = expected;
        this.ports = List.copyOf(ports);
        this.requests = bodies.stream()
                .map(body -> ("POST " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\n"
                                + headers + "Content-Length: " + body.length + "\r\n\r\n" + new String(body, UTF_8))
                        .getBytes(UTF_8))
                .toList();
    }

    /** How many requests have been answered so far. */
    public int total() {
        return sent.get();
    }

    /** Runs until that many requests are answered or the time is up. One failed request fails the run. */
    public Result run(int most, Duration longest) throws InterruptedException, ExecutionException {
        long[] latencies = new long[most];
        AtomicInteger taken = new AtomicInteger();
        long start = System.nanoTime();
        long deadline = start + longest.toNanos();
        ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
        try {
            List<Callable<Boolean>> clients = IntStream.range(0, CLIENTS)
                    .<Callable<Boolean>>mapToObj(
                            i -> () -> client(ports.get(i % ports.size()), taken, latencies, deadline))
                    .toList();
            for (Future<Boolean> client : pool.invokeAll(clients)) {
                client.get();
            }
        } finally {
            pool.shutdownNow();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        int count = Math.min(taken.get(), most);
        Arrays.sort(latencies, 0, count);
        return new Result(count, count / seconds, latencies[count / 2] / 1e6, latencies[(int) (count * 0.99)] / 1e6);
    }

    private boolean client(int port, AtomicInteger taken, long[] latencies, long deadline) throws IOException {
        try (Connection connection = new Connection(port)) {
            for (long now = System.nanoTime(); now < deadline; now = System.nanoTime()) {
                int slot = taken.getAndIncrement();
                if (slot >= latencies.length) {
                    break;
                }
                connection.exchange(requests.get(sent.getAndIncrement() % requests.size()), expected);
                latencies[slot] = System.nanoTime() - now;
            }
        }
        return true;
    }
}
