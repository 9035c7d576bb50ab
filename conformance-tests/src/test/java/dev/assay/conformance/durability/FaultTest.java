package dev.assay.conformance.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.Engine;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Postgres;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.ServerProcess;
import dev.assay.server.data.DataDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Real processes meet real faults. {@code -Dassay.rounds=100} repeats each fault a hundred times. */
class FaultTest {
    private static final int ROUNDS = Integer.getInteger("assay.rounds", 0);

    @TempDir
    Path work;

    private final Map<String, String> acknowledged = new HashMap<>();

    @Test
    void killsUnderLoadLoseNothing() throws IOException {
        Path data = work.resolve("data");
        Map<String, String> lastRound = Map.of();
        for (int round = 0; round < rounds(2); round++) {
            try (ServerProcess server = ServerProcess.start(data)) {
                // Checked before the load starts, or each round would have more to check than the last.
                if (round > 0) {
                    assertThat(Customers.lost(admin(data), lastRound)).isEmpty();
                }
                try (Customers customers = new Customers(admin(data))) {
                    customers.awaitMore(201, 20);
                    pauseUpTo(700);
                    server.kill();
                    lastRound = finish(customers, 201);
                }
            }
        }
        try (LiveServer server = LiveServer.start(data, Engine.H2.url(data))) {
            assertWhole(server.admin());
        }
    }

    @Test
    void oneNodeServesWhileAnotherIsKilledAndBothOutlastTheDatabase() throws IOException {
        Path survivorData = work.resolve("survivor");
        Path victimData = Files.createDirectory(work.resolve("victim"));
        String database = Postgres.shared().newDatabase();
        try (ServerProcess survivor = ServerProcess.start(survivorData, "--database", database)) {
            Api api = admin(survivorData);
            Files.copy(survivorData.resolve("master.key"), victimData.resolve("master.key"));
            for (int round = 0; round < rounds(1); round++) {
                try (ServerProcess victim = ServerProcess.start(victimData, "--database", database)) {
                    crashTheDatabaseUnder(api, admin(victimData));
                    try (Customers steady = new Customers(api);
                            Customers unlucky = new Customers(admin(victimData))) {
                        unlucky.awaitMore(201, 20);
                        pauseUpTo(500);
                        victim.kill();
                        steady.awaitMore(201, 20);
                        finish(unlucky, 201);
                        finish(steady, 201);
                    }
                }
            }
            assertWhole(api);
            assertThat(survivor.log())
                    .contains("Lost the PostgreSQL database")
                    .doesNotContain(database.substring(database.indexOf("password=") + "password=".length()));
        }
    }

    /** The limit is on the size of the server's own files, so nothing else on the machine feels it. */
    @Test
    void aFullDiskRefusesOrdersUntilThereIsRoomAgain() throws IOException {
        Path data = work.resolve("data");
        try (ServerProcess server = ServerProcess.start(data)) {
            Api api = admin(data);
            for (int round = 0; round < rounds(2); round++) {
                try (Customers customers = new Customers(api)) {
                    customers.awaitMore(201, 10);
                    // The limit falls inside the file, or just past it, and so tears some write in two.
                    long size = Files.size(data.resolve("assay.mv.db"));
                    limitFiles(
                            server,
                            round == 0
                                    ? size + 50_000
                                    : ThreadLocalRandom.current().nextLong(size / 20));
                    customers.awaitMore(503, 10);
                    awaitReadiness(api, 503);
                    limitFiles(server, "unlimited");
                    customers.awaitMore(201, 10);
                    awaitReadiness(api, 200);
                    finish(customers, 201, 503);
                }
            }
            assertWhole(api);
        }
        try (LiveServer server = LiveServer.start(data, Engine.H2.url(data))) {
            assertWhole(server.admin());
        }
    }

    @Test
    void aFirstStartThatIsKilledIsFinishedByTheNext() throws IOException {
        List<String> milestones = List.of("assay-staged.mv.db", "master.key", "assay.mv.db", "root.pem", "assay.yaml");
        for (int round = 0; round < rounds(2); round++) {
            Path data = work.resolve("data" + round);
            Path milestone = data.resolve(milestones.get(round % milestones.size()));
            killWhen(data, Engine.H2.url(data), () -> Files.exists(milestone));
            Optional<String> root = Files.exists(data.resolve("root.pem"))
                    ? Optional.of(Files.readString(data.resolve("root.pem")))
                    : Optional.empty();

            try (LiveServer server = LiveServer.start(data, Engine.H2.url(data))) {
                server.admin().order(Csrs.of("first.example.com")).expect(201);
                assertThat(server.admin().get("/api/v1/cas").expect(200).path("items"))
                        .hasSize(1);
                assertThat(server.admin().get("/api/v1/policies").expect(200).path("items"))
                        .hasSize(1);
                root.ifPresent(pem ->
                        assertThat(server.admin().get("/roots.pem").body()).isEqualTo(pem));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMigrationThatIsKilledIsFinishedByTheNextStart(Engine engine) throws IOException {
        Path source = work.resolve("source");
        try (LiveServer server = LiveServer.start(source, Engine.H2.url(source));
                Customers customers = new Customers(server.admin())) {
            customers.awaitMore(201, 20);
            finish(customers, 201);
        }
        for (int round = 0; round < rounds(1); round++) {
            Path data = Files.createDirectory(work.resolve("data" + round));
            String database = engine.url(data);
            Files.copy(source.resolve("master.key"), data.resolve("master.key"));
            Sql.copyIntoFirstSchema(Engine.H2.url(source), database);

            killWhen(
                    data,
                    database,
                    engine == Engine.H2
                            ? () -> Files.exists(data.resolve("assay-staged.mv.db"))
                            : () -> Sql.schemaVersion(database) > 1);

            try (LiveServer server = LiveServer.start(data, database)) {
                assertWhole(server.admin());
            }
        }
    }

    private void crashTheDatabaseUnder(Api... nodes) {
        try (Customers customers = new Customers(nodes)) {
            customers.awaitMore(201, 20);
            pauseUpTo(500);
            Postgres.shared().crash();
            try {
                for (Api node : nodes) {
                    node.order(Csrs.of("away.example.com")).expect(503);
                    node.get("/readyz").expect(503);
                }
                customers.awaitMore(503, 50);
            } finally {
                Postgres.shared().start();
            }
            Stream.of(nodes).forEach(node -> awaitReadiness(node, 200));
            customers.awaitMore(201, 20);
            finish(customers, 201, 503);
        }
    }

    private void killWhen(Path data, String database, BooleanSupplier reached) throws IOException {
        Path log = Files.createTempFile(work, "server", ".log");
        Process process = new ProcessBuilder(Programs.assayCommand(
                        "serve", "--data", data, "--listen", "127.0.0.1:0", "--database", database))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            await().atMost(Customers.PATIENCE)
                    .pollInterval(Duration.ofMillis(5))
                    .until(() -> !process.isAlive() || reached.getAsBoolean());
            pauseUpTo(150);
            assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    private Map<String, String> finish(Customers customers, Integer... expectedStatuses) {
        customers.stop();
        assertThat(customers.statuses()).containsOnly(expectedStatuses);
        acknowledged.putAll(customers.acknowledged());
        return customers.acknowledged();
    }

    private void assertWhole(Api server) {
        assertThat(Customers.lost(server, acknowledged)).isEmpty();
        server.order(Csrs.of("afterwards.example.com")).expect(201);
        JsonNode audit = server.get("/api/v1/audit/verification").expect(200);
        assertThat(audit.path("intact").asBoolean()).as("%s", audit).isTrue();
    }

    private void limitFiles(ServerProcess server, Object bytes) {
        Programs.tool(work, "prlimit", "--pid", server.process().pid(), "--fsize=" + bytes + ":")
                .succeeded();
    }

    private static void awaitReadiness(Api node, int status) {
        await().atMost(Customers.PATIENCE).until(() -> node.get("/readyz").status() == status);
    }

    private static Api admin(Path data) {
        return Api.of(new DataDirectory(data));
    }

    private static int rounds(int byDefault) {
        return Math.max(ROUNDS, byDefault);
    }

    private static void pauseUpTo(int millis) {
        Customers.pause(Duration.ofMillis(ThreadLocalRandom.current().nextInt(millis)));
    }
}
