package dev.assay.benchmarks.courier;

import dev.assay.benchmarks.harness.AssayProcess;
import dev.assay.benchmarks.harness.Figures;
import dev.assay.benchmarks.harness.Row;
import dev.assay.benchmarks.harness.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times {@code ./courier} with a current certificate beside {@code certbot --version}, taking turns. */
public final class CourierSuite {
    private static final int WARM_UP = 3;
    private static final int RUNS = 15;

    private CourierSuite() {}

    public static List<Row> run() throws IOException, InterruptedException {
        try (Workspace workspace = new Workspace()) {
            Path courier = Workspace.CHECKOUT.resolve("courier");
            AssayProcess assay = AssayProcess.start(workspace, "data");
            Files.writeString(
                    workspace.file("config.yaml"),
                    assay.addCourier("web", "*.example.com", "www.example.com")
                            .path("config")
                            .asText());
            workspace.run(courier);
            // With the server gone, a run that tried to connect would fail.
            assay.process().destroyForcibly();
            assay.process().onExit().join();

            List<Double> ours = new ArrayList<>();
            List<Double> theirs = new ArrayList<>();
            for (int i = 0; i < WARM_UP + RUNS; i++) {
                ours.add(millis(workspace, courier));
                theirs.add(millis(workspace, "certbot", "--version"));
            }
            double idle = Figures.median(ours.subList(WARM_UP, ours.size()));
            double certbot = Figures.median(theirs.subList(WARM_UP, theirs.size()));
            Figures.note("idle courier %.0f ms, certbot --version %.0f ms", idle, certbot);
            return List.of(Row.atMost("courier-idle", idle / certbot, 0.7));
        }
    }

    private static double millis(Workspace workspace, Object... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        workspace.run(command);
        return (System.nanoTime() - start) / 1e6;
    }
}
