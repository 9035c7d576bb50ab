package dev.assay.benchmarks.policy;

import dev.assay.benchmarks.harness.Figures;
import dev.assay.benchmarks.harness.Jmh;
import dev.assay.benchmarks.harness.Row;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The rows about decisions. */
public final class PolicySuite {
    private PolicySuite() {}

    public static List<Row> run() throws RunnerException {
        Jmh decisions = Jmh.run(DecisionBenchmark.class);
        Jmh csr = Jmh.run(CsrBenchmark.class);
        double few = decisions.nanos("decide", DecisionBenchmark.FEW);
        double many = decisions.nanos("decide", DecisionBenchmark.MANY);
        double verify = csr.nanos("verify", null);
        Figures.note("decision: %.0f ns among 10 policies, %.0f ns among 10,000", few, many);
        Figures.note("CSR: signature check %.0f ns, whole reading %.0f ns", verify, csr.nanos("read", null));
        return List.of(Row.atMost("policy-cost", few / verify, 0.05), Row.atMost("policy-growth", many / few, 1.5));
    }
}
