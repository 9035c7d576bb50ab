package dev.assay.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.assay.benchmarks.acme.AcmeSuite;
import dev.assay.benchmarks.courier.CourierSuite;
import dev.assay.benchmarks.harness.Row;
import dev.assay.benchmarks.issue.IssueSuite;
import dev.assay.benchmarks.issue.PostgresSuite;
import dev.assay.benchmarks.names.NameSuite;
import dev.assay.benchmarks.policy.PolicySuite;
import dev.assay.benchmarks.portal.PortalSuite;
import dev.assay.domain.text.Keywords;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** Runs the named suites, or all that have rows, and prints their rows last. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Map<String, Callable<List<Row>>> suites = new LinkedHashMap<>();
        suites.put("names", NameSuite::run);
        suites.put("policy", PolicySuite::run);
        suites.put("issue", IssueSuite::run);
        suites.put("acme", AcmeSuite::run);
        suites.put("courier", CourierSuite::run);

        List<String> wanted = args.length == 0 ? List.copyOf(suites.keySet()) : List.of(args);
        suites.put("portal", PortalSuite::run);
        suites.put("postgres", PostgresSuite::run);
        for (String name : wanted) {
            if (!suites.containsKey(name)) {
                System.err.println(Keywords.unknown("suite", name, suites.keySet()));
                System.exit(2);
            }
        }
        List<Row> rows = new ArrayList<>();
        for (String name : wanted) {
            rows.addAll(requireNonNull(suites.get(name)).call());
        }
        rows.forEach(System.out::println);
        System.exit(rows.stream().allMatch(Row::met) ? 0 : 1);
    }
}
