package dev.assay.server.cases;

import dev.assay.adapters.pki.KeyPairs;
import dev.assay.ports.in.cases.CaseResult;
import dev.assay.ports.in.cases.RunCases;
import dev.assay.server.cli.Console;
import dev.assay.server.cli.ExitCodes;
import dev.assay.server.offline.NameOptions;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay policy test}. */
@Command(
        name = "test",
        description = {
            "Run the test cases in *.test.yaml files against the policies given with them, or else those beside them."
                    + " Needs no server.",
            "Exits 0 when all pass, 1 when any fails, and 2 when a file is wrong."
        },
        footer = {
            "",
            "Examples:",
            "  assay policy test policies/",
            "  assay policy test policies/ --config assay-data/assay.yaml --junit report.xml"
        })
public final class PolicyTestCommand implements Callable<Integer> {

    @Parameters(
            paramLabel = "F|DIR",
            arity = "1..*",
            description = "Files of cases and of policies, or directories of them.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private NameOptions nameOptions = new NameOptions();

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results there, as JUnit XML.")
    private @Nullable Path report;

    @Option(
            names = {"-v", "--verbose"},
            description = "Also list the cases that pass.")
    private boolean verbose;

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() {
        Suite suite = new Suite(paths, nameOptions.config(), nameOptions.blockList());
        RunCases runner = new RunCases(new KeyPairs(), Instant.now());
        List<CaseResult> results = suite.cases().stream()
                .map(tested -> runner.run(tested, suite.engineFor(tested)))
                .toList();
        results.forEach(this::print);
        long failed = results.stream().filter(result -> !result.passed()).count();
        console.out().print("%s passed, %s failed\n".formatted(results.size() - failed, failed));
        if (report != null) {
            JunitReport.write(results, report);
        }
        return failed == 0 ? ExitCodes.DONE : ExitCodes.FAILED;
    }

    private void print(CaseResult result) {
        if (!result.passed()) {
            console.out()
                    .print("FAIL " + result.tested() + "\n"
                            + FailureText.of(result).indent(2));
        } else if (verbose) {
            console.out().print("ok   " + result.tested() + "\n");
        }
    }
}
