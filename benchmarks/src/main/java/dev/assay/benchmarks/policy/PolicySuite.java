package dev.assay.benchmarks.policy;

import dev.assay.benchmarks.harness.Figures;
import dev.assay.benchmarks.harness.Jmh;
import dev.assay.benchmarks.harness.Row;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The rows about decisions. */
public final class PolicySuite {
    private static final int TURNS = 5;

    private PolicySuite() {}

    /** The decisions and the baseline take turns, so that a slow spell of the machine spoils few of the ratios. */
    public static List<Row> run() throws RunnerException {
        Figures.note("reading a whole CSR: %.0f ns", Jmh.time(CsrBenchmark.class, "read", null));
        List<Double> costs = new ArrayList<>();
        List<Double> growths = new ArrayList<>();
        for (int turn = 0; turn < TURNS; turn++) {
            double verify = Jmh.time(CsrBenchmark.class, "verify", null);
            double few = Jmh.time(DecisionBenchmark.class, "decide", DecisionBenchmark.FEW);
            double many = Jmh.time(DecisionBenchmark.class, "decide", DecisionBenchmark.MANY);
            Figures.note(
                    "signature check: %.0f ns; decision: %.0f ns among 10 policies, %.0f ns among 10,000",
                    verify, few, many);
            costs.add(few / verify);
            growths.add(many / few);
        }
        return List.of(
                Row.atMost("policy-cost", Figures.median(costs), 0.05),
                Row.atMost("policy-growth", Figures.median(growths), 1.5));
    }
}
