package dev.assay.benchmarks.issue;

import dev.assay.adapters.http.json.Json;
import dev.assay.benchmarks.harness.AssayProcess;
import dev.assay.benchmarks.harness.Figures;
import dev.assay.benchmarks.harness.Load;
import dev.assay.benchmarks.harness.Requests;
import dev.assay.benchmarks.harness.Row;
import dev.assay.benchmarks.harness.Workspace;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;

/** The rows about issuance. */
public final class IssueSuite {
    static final int DISTINCT_REQUESTS = 20_000;
    private static final int WARM_UP = 60_000;
    private static final int ROUNDS = 3;
    private static final int MOST_IN_A_ROUND = 40_000;
    private static final Duration ROUND = Duration.ofSeconds(8);
    private static final Duration LONGEST_FILL = Duration.ofMinutes(8);

    private static final int FEW_STORED = 20_000;
    private static final int MANY_STORED = 200_000;
    private static final int SAMPLE = 15_000;

    static final String POLICY = """
            name: web
            domains: ["*.example.com"]
            rules:
              - {type: enforce_max_validity, values: {max_days: 90}}
              - {type: enforce_minimum_key_size, values: {minimum_bits: 3072}}
              - {type: disable_wildcard}
              - {type: block_ca_flag}
            """;
    private static final String RATE_LIMIT = """
            name: rate
            domains: ["*.example.com"]
            rules: [{type: rate_limit_per_domain, values: {max_certificates: 50, period_days: 7}}]
            """;

    private IssueSuite() {}

    public static List<Row> run() throws Exception {
        List<String> csrs = Requests.distinct(DISTINCT_REQUESTS);
        return List.of(Row.atLeast("issue", besideCfssl(csrs), 1.5), Row.atLeast("issue-growth", growth(csrs), 0.8));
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
                ratios.add(ours / measure("cfssl", cfssl.process(), cfsslLoad, MOST_IN_A_ROUND, ROUND));
            }
            if (cfssl.stored() != cfsslLoad.total()) {
                throw new IllegalStateException("cfssl did not store every certificate, so this is no comparison");
            }
            return Figures.median(ratios);
        }
    }

    private static double growth(List<String> csrs) throws Exception {
        try (Workspace workspace = new Workspace()) {
            AssayProcess assay = AssayProcess.start(workspace, "data");
            assay.apply(POLICY + "---\n" + RATE_LIMIT);
            // Decisions store nothing, so they warm the compiler without filling the database.
            load(List.of(assay), "/api/v1/decisions", csrs, "\"allowed\"").run(WARM_UP, Duration.ofSeconds(30));
            Load load = orders(List.of(assay), csrs);
            fill(load, FEW_STORED);
            double early = measure("20,000 stored", assay.process(), load, SAMPLE, LONGEST_FILL);
            fill(load, MANY_STORED);
            double late = measure("200,000 stored", assay.process(), load, SAMPLE, LONGEST_FILL);
            Figures.note(
                    "database file: %d bytes for each certificate",
                    Files.size(assay.data().path().resolve("assay.mv.db")) / load.total());
            return late / early;
        }
    }

    /** Orders from one courier, spread over nodes that share a database. */
    static Load orders(List<AssayProcess> nodes, List<String> csrs) {
        return load(nodes, "/api/v1/orders", csrs, Load.CERTIFICATE);
    }

    private static Load load(List<AssayProcess> nodes, String path, List<String> csrs, String expected) {
        AssayProcess first = nodes.get(0);
        String token = first.tokenOf(first.addCourier("load-" + UUID.randomUUID(), "*.example.com", "www.example.com"));
        return new Load(
                nodes.stream().map(AssayProcess::port).toList(),
                path,
                "Authorization: Bearer " + token + "\r\n",
                csrs.stream().map(csr -> Json.write(Map.of("csr", csr))).toList(),
                expected);
    }

    private static void fill(Load load, int stored) throws InterruptedException, ExecutionException {
        load.run(stored - load.total(), LONGEST_FILL);
        if (load.total() < stored) {
            throw new IllegalStateException("only " + load.total() + " certificates were issued in the time allowed");
        }
    }

    private static double measure(String what, Process server, Load load, int most, Duration longest)
            throws InterruptedException, ExecutionException {
        Duration before = server.info().totalCpuDuration().orElseThrow();
        Load.Result result = load.run(most, longest);
        Duration cpu = server.info().totalCpuDuration().orElseThrow().minus(before);
        Figures.note("%s: %s, %d us of the server's CPU for each", what, result, cpu.toNanos() / 1000 / result.count());
        return result.perSecond();
    }
}
