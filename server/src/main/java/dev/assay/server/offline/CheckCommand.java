package dev.assay.server.offline;

import static java.util.Objects.requireNonNull;

import dev.assay.adapters.yaml.config.ServerConfig;
import dev.assay.adapters.yaml.policy.PolicyFiles;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.DecisionEngine;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.key.KeyChecks;
import dev.assay.domain.policy.PolicyIndex;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.server.cli.ExitCodes;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code assay check}. */
@Command(
        name = "check",
        description = {
            "Decide on CSRs or existing certificates under the given policies. Needs no server, and applies no grants.",
            "Exits 0 when all are allowed or only warned about, 1 when any is denied, and 2 when any cannot be read."
        },
        footer = {
            "",
            "Examples:",
            "  assay check --policy policies/ --days 90 --explain www.csr",
            "  assay check --policy web.yaml --format json /etc/ssl/www/cert.pem"
        })
public final class CheckCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = "--policy",
            paramLabel = "FILE|DIR",
            description = "A policy file, or a directory of them. May be repeated.")
    private List<Path> policies = new ArrayList<>();

    @Mixin
    private NameOptions nameOptions = new NameOptions();

    @Option(
            names = "--days",
            paramLabel = "N",
            description = "The days that a CSR asks for. Default: 90, moved into what the hard rules allow.")
    private @Nullable Integer days;

    @Option(
            names = "--ca",
            paramLabel = "ID",
            description = "The CA that would sign, or did; it stands for both id and name.")
    private @Nullable String authority;

    @Option(names = "--ct", description = "Ask for Certificate Transparency.")
    private boolean transparency;

    @Option(
            names = "--digest",
            paramLabel = "DIGEST",
            description = "sha256, sha384 or sha512, for a CSR. Default: that of its signature.")
    private @Nullable String digest;

    @Option(names = "--renews", paramLabel = "CERT", description = "Decide as for a renewal of this certificate.")
    private @Nullable Path renewed;

    @Option(names = "--explain", description = "Also show why each policy applies, and the rules that passed.")
    private boolean explain;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), or json: one line for each file.")
    private CheckFormat format = CheckFormat.TEXT;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A CSR, a certificate or a chain, as PEM, base64 or DER. - reads standard input.")
    private List<Path> files = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        CommandLine command = requireNonNull(spec).commandLine();
        OrderOptions options =
                new OrderOptions(days, authority, digest == null ? null : Digest.parse(digest), transparency);
        FileCheck check = new FileCheck(engine(), options, renewed, Instant.now());
        int exit = ExitCodes.DONE;
        for (Path file : files) {
            try {
                exit = Math.max(exit, report(file, check.decide(file), command.getOut()));
            } catch (InvalidInputException unreadable) {
                exit = Math.max(exit, ExitCodes.of(unreadable, command));
            }
        }
        if (command.getOut().checkError()) {
            throw new IOException("standard output cannot be written, so some results are missing");
        }
        return exit;
    }

    private DecisionEngine engine() {
        ServerConfig config = nameOptions.config();
        PolicyIndex index = PolicyIndex.of(new PolicyFiles().load(policies));
        return new DecisionEngine(nameOptions.authority(), new KeyChecks(config.keys()), index, config.requirePolicy());
    }

    private int report(Path file, Evaluation evaluation, PrintWriter out) {
        Decision decision = evaluation.decision();
        out.write(format.report(file.toString(), decision, explain ? evaluation.explanation() : null));
        return decision.outcome() == Outcome.DENIED ? ExitCodes.FAILED : ExitCodes.DONE;
    }
}
