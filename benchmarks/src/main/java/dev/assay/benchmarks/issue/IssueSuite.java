package dev.assay.benchmarks.issue;

import dev.assay.adapters.http.json.Json;
import dev.assay.benchmarks.harness.AssayProcess;
import dev.assay.benchmarks.harness.Figures;
import dev.assay.benchmarks.harness.Load;
import dev.assay.benchmarks.harness.Requests;
import dev.assay.benchmarks.harness.Row;
import dev.assay.benchmarks.harness.Workspace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;

/** The rows about issuance. */
public final class IssueSuite {
    static final int DISTINCT_REQUESTS = 20_000;
    static final int WARM_UP = 60_000;
    private static final int ROUNDS = 3;
    private static final int MOST_IN_A_ROUND = 40_000;
    private static final Duration ROUND = Duration.ofSeconds(8);

    static final String POLICY = """
            name: web
            domains: ["*.example.com"]
            rules:
              - {type: enforce_max_validity, values: {max_days: 90}}
              - {type: enforce_minimum_key_size, values: {minimum_bits: 3072}}
              - {type: disable_wildcard}
              - {type: block_ca_flag}
            """;

    private IssueSuite() {}

    public static List<Row> run() throws Exception {
        List<String> csrs = Requests.distinct(DISTINCT_REQUESTS);
        return List.of(
                Row.atLeast("issue", besideCfssl(csrs), 1.5), Row.atLeast("issue-growth", Growth.ratio(csrs), 0.8));
    }

    /** The two servers take turns, so that a slow spell of the machine falls on both. */
    private static double besideCfssl(List<String> csrs) throws Exception {
        try (Workspace workspace = new Workspace()) {
            AssayProcess assay = AssayProcess.start(workspace, "data");
            assay.apply(POLICY);
            Load assayLoad = orders(List.of(assay), csrs);
            Cfssl cfssl = Cfssl.start(workspace);
            Load cfsslLoad = cfssl.load(csrs);
            assayLoad.run(WARM_UP, Duration.ofMinutes(1));
            cfsslLoad.run(WARM_UP, Duration.ofSeconds(3));

            List<Double> ratios = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                double ours = measure("Assay", assay.process(), assayLoad, MOST_IN_A_ROUND, ROUND);
                ratios.add(ours / measure("cfssl", cfssl.process().toHandle(), cfsslLoad, MOST_IN_A_ROUND, ROUND));
            }
            if (cfssl.stored() != cfsslLoad.total()) {
                throw new IllegalStateException("cfssl did not store every certificate, so this is no comparison");
            }
            return Figures.median(ratios);
        }
    }

    /** Orders from one courier, spread over nodes that share a database. */
    static Load orders(List<AssayProcess> nodes, List<String> csrs) {
        AssayProcess first = nodes.get(0);
        String token = first.tokenOf(first.addCourier("load-" + UUID.randomUUID(), "*.example.com", "www.example.com"));
        return new Load(
                nodes.stream().map(AssayProcess::port).toList(),
                "/api/v1/orders",
                "Authorization: Bearer " + token + "\r\n",
                csrs.stream().map(csr -> Json.write(Map.of("csr", csr))).toList(),
                Load.CERTIFICATE);
    }

    static double measure(String what, ProcessHandle server, Load load, int most, Duration longest)
            throws InterruptedException, ExecutionException {
        Duration before = server.info().totalCpuDuration().orElseThrow();
        Load.Result result = load.run(most, longest);
        Duration cpu = server.info().totalCpuDuration().orElseThrow().minus(before);
        Figures.note("%s: %s, %d us of the server's CPU for each", what, result, cpu.toNanos() / 1000 / result.count());
        return result.perSecond();
    }
}
