package dev.assay.benchmarks.acme;

import dev.assay.benchmarks.harness.Figures;
import dev.assay.benchmarks.harness.Row;
import dev.assay.benchmarks.harness.Workspace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The row about ACME. */
public final class AcmeSuite {
    private static final int CLIENTS = 16;
    private static final int ROUNDS = 3;
    private static final Duration ROUND = Duration.ofSeconds(8);

    /** The compiler goes by counts, not by time, so a slow machine needs longer. */
    private static final int WARM_UP_ORDERS = 60_000;

    private static final int MOST_WARM_UPS = 10;
    private static final Duration WARM_UP = Duration.ofSeconds(20);

    private AcmeSuite() {}

    /** The two servers take turns, so that a slow spell of the machine falls on both. */
    public static List<Row> run() throws Exception {
        try (Workspace workspace = new Workspace()) {
            Directory assay = Directory.assay(workspace);
            Directory pebble = Directory.pebble(workspace);
            double orders = 0;
            for (int i = 0; i < MOST_WARM_UPS && orders < WARM_UP_ORDERS; i++) {
                orders += ordersPerSecond(assay, WARM_UP, ", warming up") * WARM_UP.toSeconds();
            }
            ordersPerSecond(pebble, Duration.ofSeconds(3), ", warming up");
            List<Double> ratios = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                ratios.add(ordersPerSecond(assay, ROUND, "") / ordersPerSecond(pebble, ROUND, ""));
            }
            return List.of(Row.atLeast("acme", Figures.median(ratios), 1.0));
        }
    }

    /** Each client registers and completes one order before the clock starts. One failed request fails the run. */
    private static double ordersPerSecond(Directory server, Duration length, String note) throws Exception {
        List<OrderingClient> clients = new ArrayList<>();
        ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
        try {
            for (int i = 0; i < CLIENTS; i++) {
                clients.add(new OrderingClient(server, "host" + i + ".example.com"));
                clients.get(i).order();
            }
            int requestsBefore = requests(clients);
            Duration cpuBefore = cpu(server);
            long start = System.nanoTime();
            int orders = 0;
            for (Future<Integer> count : pool.invokeAll(clients.stream()
                    .<Callable<Integer>>map(client -> () -> orderUntil(client, start + length.toNanos()))
                    .toList())) {
                orders += count.get();
            }
            double perSecond = orders * 1e9 / (System.nanoTime() - start);
            Figures.note(
                    "%s%s: %.0f orders/s (%d), each with %.1f requests and %d us of the server's CPU",
                    server.name(),
                    note,
                    perSecond,
                    orders,
                    (requests(clients) - requestsBefore) / (double) orders,
                    cpu(server).minus(cpuBefore).toNanos() / 1000 / orders);
            return perSecond;
        } finally {
            pool.shutdownNow();
            for (OrderingClient client : clients) {
                client.close();
            }
        }
    }

    private static int orderUntil(OrderingClient client, long deadline) throws Exception {
        int orders = 0;
        for (; System.nanoTime() < deadline; orders++) {
            client.order();
        }
        return orders;
    }

    private static int requests(List<OrderingClient> clients) {
        return clients.stream().mapToInt(OrderingClient::requests).sum();
    }

    private static Duration cpu(Directory server) {
        return server.process().info().totalCpuDuration().orElseThrow();
    }
}
