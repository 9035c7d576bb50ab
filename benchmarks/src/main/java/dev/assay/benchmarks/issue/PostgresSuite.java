package dev.assay.benchmarks.issue;

import dev.assay.benchmarks.harness.AssayProcess;
import dev.assay.benchmarks.harness.Figures;
import dev.assay.benchmarks.harness.Load;
import dev.assay.benchmarks.harness.Requests;
import dev.assay.benchmarks.harness.Row;
import dev.assay.benchmarks.harness.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Issuance on PostgreSQL with its durable defaults, by one node and then by two. It has figures and no target. */
public final class PostgresSuite {
    private static final int MOST = 100_000;
    private static final Duration WARM_UP = Duration.ofSeconds(40);
    private static final Duration ROUND = Duration.ofSeconds(15);

    private final Workspace workspace;
    private final Path programs;
    private final Path data;

    /** PostgreSQL refuses to run as root, and another user may not reach the checkout. */
    private final boolean root = System.getProperty("user.name").equals("root");

    private PostgresSuite(Workspace workspace) throws IOException, InterruptedException {
        this.workspace = workspace;
        this.programs = Path.of(workspace.run("pg_config", "--bindir").strip());
        this.data = Files.createTempDirectory(Path.of("/var/tmp"), "assay-benchmark");
    }

    public static List<Row> run() throws Exception {
        try (Workspace workspace = new Workspace()) {
            PostgresSuite suite = new PostgresSuite(workspace);
            String url = suite.start();
            try {
                suite.measure(url);
            } finally {
                suite.postgres("pg_ctl", "stop", "-m", "immediate");
                workspace.run("rm", "-r", suite.data);
            }
        }
        return List.of();
    }

    private String start() throws IOException, InterruptedException {
        if (root) {
            workspace.run("chown", "nobody", data);
        }
        int port = Workspace.freePort();
        postgres("initdb", "-U", "assay", "-A", "trust", "-E", "UTF8", "--locale=C");
        postgres("pg_ctl", "start", "-w", "-l", data.resolve("log"), "-o", "-h 127.0.0.1 -k '' -p " + port);
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=assay";
    }

    private void measure(String url) throws Exception {
        List<String> csrs = Requests.distinct(IssueSuite.DISTINCT_REQUESTS);
        AssayProcess first = AssayProcess.start(workspace, "first", "--database", url);
        first.apply(IssueSuite.POLICY);
        Load alone = IssueSuite.orders(List.of(first), csrs);
        alone.run(MOST, WARM_UP);
        Figures.note("PostgreSQL, one node: %s", alone.run(MOST, ROUND));

        Files.copy(
                workspace.file("first/master.key"),
                Files.createDirectory(workspace.file("second")).resolve("master.key"));
        AssayProcess second = AssayProcess.start(workspace, "second", "--database", url);
        IssueSuite.orders(List.of(second), csrs).run(MOST, WARM_UP);
        Figures.note(
                "PostgreSQL, two nodes: %s",
                IssueSuite.orders(List.of(first, second), csrs).run(MOST, ROUND));
        String bytes = workspace.run(
                programs.resolve("psql"),
                "-At",
                url.substring("jdbc:".length()),
                "-c",
                "SELECT pg_database_size('postgres') / COUNT(*) FROM certificate");
        Figures.note("PostgreSQL: %s bytes for each certificate", bytes.strip());
    }

    private void postgres(String program, Object... arguments) throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(root ? List.of("runuser", "-u", "nobody", "--") : List.of());
        command.addAll(List.of(programs.resolve(program), "-D", data));
        command.addAll(List.of(arguments));
        workspace.run(command.toArray());
    }
}
