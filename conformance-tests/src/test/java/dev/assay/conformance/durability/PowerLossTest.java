package dev.assay.conformance.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.Engine;
import dev.assay.conformance.support.LiveServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A kill leaves the system's cache alone, so only a disk that forgets can show that the sync precedes the answer. */
class PowerLossTest {
    @TempDir
    Path work;

    private Path data;
    private VolatileDisk.Platter disk;

    @BeforeEach
    void mount() {
        data = work.resolve("data");
        disk = VolatileDisk.under(data);
    }

    @Test
    void everyAcknowledgedCertificateSurvives() throws IOException {
        assertThat(lostWithThePower(true)).isEmpty();
    }

    @Test
    void withoutTheSyncTheyWouldNot() throws IOException {
        assertThat(lostWithThePower(false)).isNotEmpty();
    }

    @Test
    void aSyncWaitsForWhatH2IsWritingInTheBackground() throws Exception {
        try (Database database = Database.open(disk.url())) {
            database.change(transaction -> transaction.handle().execute("CREATE TABLE note (id INTEGER)"));
            disk.writeTime = Duration.ofMillis(200);
            database.changeUnsynced(handle -> handle.execute("INSERT INTO note VALUES (1)"));
            database.changeUnsynced(PowerLossTest::startBackgroundWrite);
            database.change(transaction -> {});

            assertThat(Sql.everything(Database.h2Url(disk.afterPowerLoss(work.resolve("after"))))
                            .get("note"))
                    .containsExactly("{id=1}");
            disk.writeTime = Duration.ZERO;
        }
    }

    @Test
    void h2WritesNothingInTheBackground() {
        try (Database database = Database.open(disk.url())) {
            database.change(transaction -> transaction.handle().execute("CREATE TABLE note (id INTEGER)"));

            assertThat(Thread.getAllStackTraces().keySet())
                    .extracting(Thread::getName)
                    .noneMatch(name -> name.contains(data.toString()));
        }
    }

    @Test
    void thePowerMayFailAtAnySyncWhileTheFileIsTidied() throws IOException {
        List<byte[]> states = new CopyOnWriteArrayList<>();
        try (Database database = Database.open(disk.url())) {
            database.change(
                    transaction -> transaction.handle().execute("CREATE TABLE note (id INTEGER, text VARCHAR)"));
            for (int i = 0; i < 200; i++) {
                int id = i;
                database.change(
                        transaction -> transaction.append("INSERT INTO note VALUES (?, ?)", id, "x".repeat(1000)));
            }
            long busy = Files.size(data.resolve("assay.mv.db"));
            // Only so that the test need not wait for 45 s.
            database.changeUnsynced(handle -> handle.execute("SET RETENTION_TIME 500"));
            disk.onSync = states::add;
            await().atMost(Customers.PATIENCE)
                    .pollInSameThread()
                    .pollInterval(Duration.ofMillis(200))
                    .until(() -> {
                        database.tidy();
                        return Files.size(data.resolve("assay.mv.db")) < busy * 3 / 4;
                    });
        }

        assertThat(states).hasSizeGreaterThan(2).allSatisfy(state -> {
            Path after = Files.createTempDirectory(work, "after");
            Files.write(after.resolve("assay.mv.db"), state);
            assertThat(Sql.everything(Database.h2Url(after)).get("note")).hasSize(200);
        });
    }

    /** A change whose sync failed is refused, and yet it may be in the file when that is opened again. */
    @Test
    void afterAFailedSyncTheServerGoesByWhatTheFileHolds() {
        try (LiveServer server = LiveServer.start(data, disk.url())) {
            Api admin = server.admin();
            String csr = Csrs.of("a.doubt.example.com");
            admin.order(csr).expect(201);

            failingItsSync(
                    "second.doubt",
                    admin,
                    () -> admin.order(Csrs.of("a.doubt.example.com", "second.doubt.example.com")));
            failingItsSync("*.doubt", admin, () -> admin.post("/api/v1/policies", """
                    {name: doubt, domains: ["*.doubt.example.com"],
                     rules: [{type: rate_limit_per_domain, values: {max_certificates: 3, period_days: 7}}]}
                    """));

            assertThat(admin.get("/api/v1/certificates").expect(200).path("items"))
                    .hasSize(2);
            admin.order(csr).expect(201);
            admin.order(csr).expect(403);
        }
    }

    private void failingItsSync(String text, Api admin, Supplier<Api.Answer> request) {
        disk.failSyncOf = text;
        request.get().expect(503);
        await().atMost(Customers.PATIENCE).until(() -> admin.get("/readyz").status() == 200);
    }

    private List<String> lostWithThePower(boolean honest) throws IOException {
        Map<String, String> acknowledged;
        Path after;
        try (LiveServer server = LiveServer.start(data, disk.url());
                Customers customers = new Customers(server.admin())) {
            disk.honest = honest;
            customers.awaitMore(201, 40);
            // Slow writes widen any gap between an answer and its sync.
            disk.writeTime = Duration.ofMillis(50);
            customers.awaitMore(201, 10);
            acknowledged = customers.acknowledged();
            after = disk.afterPowerLoss(work.resolve("after"));
            disk.writeTime = Duration.ZERO;
        }
        try (LiveServer server = LiveServer.start(after, Engine.H2.url(after))) {
            return Customers.lost(server.admin(), acknowledged);
        }
    }

    private static void startBackgroundWrite(Handle handle) {
        try {
            SessionLocal session = (SessionLocal)
                    handle.getConnection().unwrap(JdbcConnection.class).getSession();
            session.getDatabase().getStore().getMvStore().tryCommit();
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }
}
