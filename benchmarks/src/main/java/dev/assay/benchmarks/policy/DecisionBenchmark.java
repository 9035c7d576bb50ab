package dev.assay.benchmarks.policy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.assay.adapters.pki.SavedPki;
import dev.assay.adapters.yaml.policy.PolicyFiles;
import dev.assay.benchmarks.harness.Requests;
import dev.assay.domain.decision.Circumstances;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.DecisionEngine;
import dev.assay.domain.decision.History;
import dev.assay.domain.decision.Issuers;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.key.KeyChecks;
import dev.assay.domain.key.KeySettings;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyIndex;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.Issuer;
import dev.assay.domain.request.OrderOptions;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole decision (baseline, grants, selection, fills and all 23 rules) on three names, among many policies. */
@State(Scope.Benchmark)
public class DecisionBenchmark {
    static final int FEW = 10;
    static final int MANY = 10_000;
    static final String CSR = Requests.csr("www.example.com", "api.example.com", "example.com");

    @Param({"" + FEW, "" + MANY})
    public int size;

    private final Csr csr = new SavedPki().readCsr(CSR.getBytes(UTF_8));
    private final OrderOptions options = new OrderOptions(null, null, null, true);
    private final Issuer issuer = new Issuer("issuing", "Issuing", Instant.parse("2040-01-01T00:00:00Z"));
    private final Circumstances circumstances = new Circumstances(
            Instant.parse("2030-01-01T00:00:00Z"),
            "courier:web",
            Grants.parse(List.of("*.example.com", "example.com")),
            Set.of("localhost", "127.0.0.1"),
            new Issuers(List.of(issuer), issuer));
    private DecisionEngine engine = engine(List.of());

    @Setup
    public void prepare() throws IOException {
        StringBuilder yaml = new StringBuilder();
        try (InputStream in = requireNonNull(DecisionBenchmark.class.getResourceAsStream("all-rules.yaml"))) {
            yaml.append(new String(in.readAllBytes(), UTF_8));
        }
        for (int i = 1; i < size; i++) {
            String domain = i % 2 == 0 ? "team" + i + ".example.com" : "customer" + i + ".com";
            yaml.append(
                    "---\n{name: p%d, domains: ['*.%s'], rules: [{type: disable_wildcard}]}\n".formatted(i, domain));
        }
        List<Policy> policies =
                new PolicyFiles().read("policies", yaml.toString().getBytes(UTF_8));
        engine = engine(policies);
        Decision decision = decide();
        if (policies.get(0).rules().size() != 23
                || decision.outcome() != Outcome.ALLOWED
                || !decision.policies().equals(List.of("all-rules"))) {
            throw new IllegalStateException("the request should pass all 23 rules: " + decision);
        }
    }

    @Benchmark
    public Decision decide() {
        return engine.decide(csr, options, circumstances, History.NONE).decision();
    }

    private static DecisionEngine engine(List<Policy> policies) {
        return new DecisionEngine(
                IdentifierAuthority.withDefaults(),
                new KeyChecks(KeySettings.DEFAULTS),
                PolicyIndex.of(policies),
                false);
    }
}
