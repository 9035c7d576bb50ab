package dev.assay.benchmarks.names;

import com.sun.management.ThreadMXBean;
import dev.assay.benchmarks.harness.Figures;
import dev.assay.benchmarks.harness.Jmh;
import dev.assay.benchmarks.harness.Row;
import dev.assay.benchmarks.harness.Workspace;
import dev.assay.domain.identifier.BlockList;
import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The rows about names. */
public final class NameSuite {
    private static final int STREAMED = 500_000;

    private NameSuite() {}

    public static List<Row> run() throws Exception {
        Jmh jmh = Jmh.run(NameBenchmark.class);
        double allocated = Math.max(
                jmh.bytesAllocated("acceptedOnly", NameBenchmark.SMALL),
                jmh.bytesAllocated("acceptedOnly", NameBenchmark.LARGE));
        Figures.note("allocated for an accepted name, JMH's own objects included: %.4f B", allocated);
        return List.of(
                Row.atLeast("names-1k", speedUp(jmh, NameBenchmark.SMALL), 10),
                Row.atLeast("names-1m", speedUp(jmh, NameBenchmark.LARGE), 5),
                Row.atMost("names-alloc", bytesAllocated(), 0),
                Row.atMost("blocklist-heap", heapMegabytes(), 40),
                Row.atMost("names-stream", streamGrowth(), 10));
    }

    private static double speedUp(Jmh jmh, int size) {
        double assay = jmh.nanos("assay", size);
        double guava = jmh.nanos("guava", size);
        Figures.note("block list of %d: Assay %.0f ns, Guava %.0f ns", size, assay, guava);
        return guava / assay;
    }

    /** Read from the thread's own counter, which is exact: JMH's figure includes what JMH allocates. */
    private static double bytesAllocated() {
        NameBenchmark benchmark = new NameBenchmark();
        benchmark.size = NameBenchmark.SMALL;
        benchmark.prepare();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        List<Double> passes = new ArrayList<>();
        for (int pass = 0; pass < 9; pass++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            int accepted = benchmark.acceptedOnly();
            long allocated = threads.getCurrentThreadAllocatedBytes() - before;
            passes.add((double) allocated / accepted);
        }
        return Figures.median(passes);
    }

    private static double heapMegabytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        long before = memory.getHeapMemoryUsage().getUsed();
        BlockList list = NameBenchmark.blockList(new NameWorkload().blockList(NameBenchmark.LARGE));
        try {
            memory.gc();
            return (memory.getHeapMemoryUsage().getUsed() - before) / 1e6;
        } finally {
            Reference.reachabilityFence(list);
        }
    }

    /** How much longer {@code assay names --from} takes for ten times the names, in a heap smaller than their file. */
    private static double streamGrowth() throws IOException, InterruptedException {
        try (Workspace workspace = new Workspace()) {
            workspace.run(Workspace.CHECKOUT.resolve("assay"), "--version");
            double few = streamSeconds(workspace, STREAMED);
            double many = streamSeconds(workspace, STREAMED * 10);
            Figures.note("assay names in a 32 MB heap: %d in %.1f s, %d in %.1f s", STREAMED, few, STREAMED * 10, many);
            return many / few;
        }
    }

    private static double streamSeconds(Workspace workspace, int count) throws IOException, InterruptedException {
        NameWorkload workload = new NameWorkload();
        try (BufferedWriter file = Files.newBufferedWriter(workspace.file("names"))) {
            for (int i = 0; i < count; i++) {
                file.append(workload.plain()).append('\n');
            }
        }
        Path out = workspace.file("verdicts");
        long start = System.nanoTime();
        int exit = workspace.exitOf(
                out,
                "env",
                "JAVA_OPTS=-Xmx32m",
                Workspace.CHECKOUT.resolve("assay"),
                "names",
                "--format",
                "tsv",
                "--from",
                "names");
        double seconds = (System.nanoTime() - start) / 1e9;
        try (Stream<String> verdicts = Files.lines(out)) {
            if (exit != 0 || verdicts.count() != count) {
                throw new IllegalStateException("assay names did not accept every name; it exited " + exit);
            }
        }
        return seconds;
    }
}
