package dev.assay.benchmarks.policy;

import dev.assay.benchmarks.harness.Figures;
import dev.assay.benchmarks.harness.Jmh;
import dev.assay.benchmarks.harness.Row;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The rows about decisions. */
public final class PolicySuite {
    private static final int ROUNDS = 3;

    private PolicySuite() {}

    /** The decision and its baseline take turns, so that a slow spell of the machine spoils one ratio at most. */
    public static List<Row> run() throws RunnerException {
        List<Double> costs = new ArrayList<>();
        List<Double> growths = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Jmh csr = Jmh.run(CsrBenchmark.class);
            Jmh decisions = Jmh.run(DecisionBenchmark.class);
            double few = decisions.nanos("decide", DecisionBenchmark.FEW);
            double many = decisions.nanos("decide", DecisionBenchmark.MANY);
            double verify = csr.nanos("verify", null);
            Figures.note("decision: %.0f ns among 10 policies, %.0f ns among 10,000", few, many);
            Figures.note("CSR: signature check %.0f ns, whole reading %.0f ns", verify, csr.nanos("read", null));
            costs.add(few / verify);
            growths.add(many / few);
        }
        return List.of(
                Row.atMost("policy-cost", Figures.median(costs), 0.05),
                Row.atMost("policy-growth", Figures.median(growths), 1.5));
    }
}
