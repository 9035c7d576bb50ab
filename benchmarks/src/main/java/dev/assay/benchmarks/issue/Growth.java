package dev.assay.benchmarks.issue;

import dev.assay.adapters.yaml.config.ListenAddress;
import dev.assay.benchmarks.harness.AssayProcess;
import dev.assay.benchmarks.harness.Figures;
import dev.assay.benchmarks.harness.Load;
import dev.assay.benchmarks.harness.Workspace;
import dev.assay.server.data.DataDirectory;
import dev.assay.server.serve.RunningServer;
import dev.assay.server.serve.ServeOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;

/**
 * The rate of issuance with many certificates stored, over that with few. The server runs in this process, so that one
 * on a throwaway database can warm the compiler first: a sample taken while it still compiles would flatter the ratio.
 * Each sample with few stored has a fresh database.
 */
final class Growth {
    private static final int FEW_STORED = 20_000;
    private static final int MANY_STORED = 200_000;
    private static final int SAMPLE = 15_000;
    private static final int SAMPLES = 3;
    private static final int REHEARSED = 2 * IssueSuite.WARM_UP;
    private static final Duration LONGEST_FILL = Duration.ofMinutes(8);

    private static final String RATE_LIMIT = """
            name: rate
            domains: ["*.example.com"]
            rules: [{type: rate_limit_per_domain, values: {max_certificates: 50, period_days: 7}}]
            """;

    private Growth() {}

    static double ratio(List<String> csrs) throws Exception {
        try (Workspace workspace = new Workspace()) {
            List<Double> early = new ArrayList<>();
            for (int i = 0; i <= SAMPLES; i++) {
                DataDirectory data = new DataDirectory(workspace.file("few" + i));
                try (RunningServer server = serve(data)) {
                    Load load = limitedOrders(AssayProcess.of(server, data), csrs);
                    if (i == 0) {
                        fill(load, REHEARSED);
                    } else {
                        early.add(rateFrom(FEW_STORED, load));
                    }
                }
            }
            DataDirectory data = new DataDirectory(workspace.file("many"));
            try (RunningServer server = serve(data)) {
                Load load = limitedOrders(AssayProcess.of(server, data), csrs);
                List<Double> late = new ArrayList<>();
                for (int i = 0; i < SAMPLES; i++) {
                    late.add(rateFrom(MANY_STORED + i * SAMPLE, load));
                }
                return Figures.median(late) / Figures.median(early);
            }
        }
    }

    private static RunningServer serve(DataDirectory data) {
        return RunningServer.start(new ServeOptions(data, null, new ListenAddress("127.0.0.1", 0), null, true));
    }

    private static Load limitedOrders(AssayProcess assay, List<String> csrs) {
        assay.apply(IssueSuite.POLICY + "---\n" + RATE_LIMIT);
        return IssueSuite.orders(List.of(assay), csrs);
    }

    private static double rateFrom(int stored, Load load) throws InterruptedException, ExecutionException {
        fill(load, stored);
        return IssueSuite.measure(stored + " stored", ProcessHandle.current(), load, SAMPLE, LONGEST_FILL);
    }

    private static void fill(Load load, int stored) throws InterruptedException, ExecutionException {
        if (load.total() < stored) {
            load.run(stored - load.total(), LONGEST_FILL);
        }
        if (load.total() < stored) {
            throw new IllegalStateException("only " + load.total() + " certificates were issued in the time allowed");
        }
    }
}
