package dev.assay.conformance.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.store.SqlAuditLog;
import dev.assay.adapters.persistence.store.SqlAuditTrail;
import dev.assay.conformance.support.LiveServer;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.audit.AuditLink;
import dev.assay.ports.out.store.AuditTrail;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A log with checkpoints at entries 20, 1,500 and 2,500, damaged as someone with the database's password could. */
class AuditVerificationTest {
    private static final List<String> TABLES = List.of("audit_entry", "audit_head", "audit_checkpoint");

    private static LiveServer server;
    private static Database database;
    private static Path copy;
    private static String savedCopy;

    @BeforeAll
    static void start(@TempDir Path directory) throws IOException {
        server = LiveServer.start(directory);
        database = server.graph().database();
        for (int through : List.of(20, 1500, 2500)) {
            long from = new SqlAuditTrail(database).lastSequence();
            database.change(transaction -> {
                for (long i = from; i < through; i++) {
                    transaction.audit(new AuditEvent(Instant.EPOCH, "user ünï", "test.done", "t" + i, "a\nb\\"));
                }
            });
            server.graph().checkpoints().sign();
        }
        TABLES.forEach(table -> sql("CREATE TABLE saved_" + table + " AS SELECT * FROM " + table));
        copy = directory.resolve("audit.checkpoint");
        savedCopy = Files.readString(copy);
    }

    @AfterEach
    void mend() throws IOException {
        TABLES.forEach(
                table -> sql("DELETE FROM " + table + "; INSERT INTO " + table + " SELECT * FROM saved_" + table));
        Files.writeString(copy, savedCopy);
        server.graph().checkpoints().sign();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aWholeLogPasses() {
        assertThat(server.assay("audit", "verify").succeeded().out())
                .contains("intact: 2500 entries, signed up to entry 2500");
    }

    static Stream<Arguments> damage() {
        return Stream.of(
                Arguments.of("UPDATE audit_entry SET actor = 'x' WHERE seq = 1", 1),
                Arguments.of("UPDATE audit_entry SET detail = 'x' WHERE seq IN (1001, 2000)", 1001),
                Arguments.of("UPDATE audit_entry SET action = 'x' WHERE seq = 30", 30),
                Arguments.of("UPDATE audit_entry SET target = 'x' WHERE seq = 2500", 2500),
                Arguments.of("UPDATE audit_entry SET happened_at = 1 WHERE seq = 31", 31),
                Arguments.of("UPDATE audit_entry SET hash = 'x' WHERE seq = 32", 32),
                Arguments.of("DELETE FROM audit_entry WHERE seq = 1", 1),
                Arguments.of("DELETE FROM audit_entry WHERE seq = 1000", 1000),
                Arguments.of("DELETE FROM audit_entry WHERE seq > 2400", 2401),
                Arguments.of("DELETE FROM audit_entry", 1),
                Arguments.of(
                        "UPDATE audit_entry SET seq = -seq WHERE seq IN (40, 41); UPDATE audit_entry SET seq = 81 + seq WHERE seq < 0",
                        40),
                Arguments.of("INSERT INTO audit_entry VALUES (0, 0, 'a', 'b', 'c', 'd', 'e')", 0),
                Arguments.of("INSERT INTO audit_entry VALUES (2501, 0, 'a', 'b', 'c', 'd', 'e')", 2501),
                Arguments.of("UPDATE audit_checkpoint SET signed_at = 1 WHERE seq = 1500", 21),
                Arguments.of("DELETE FROM audit_head", 2501));
    }

    @ParameterizedTest
    @MethodSource("damage")
    void theFirstBadEntryIsNamed(String statements, int first) {
        sql(statements);
        assertBrokenFrom(first);
    }

    @Test
    void hashesThatWereWorkedOutAnewDisagreeWithTheNextCheckpoint() {
        rewrite(1600);
        assertThat(assertBrokenFrom(1501)).contains("entries 1501 to 2500");
    }

    @Test
    void aRewrittenLogWithItsCheckpointsRemovedIsFoundAndNeverSigned() throws IOException {
        rewrite(1600);
        sql("DELETE FROM audit_checkpoint WHERE seq > 1500");
        new SqlAuditLog(database).append(new AuditEvent(Instant.EPOCH, "a", "test.done", "later", ""));

        assertThatThrownBy(server.graph().checkpoints()::sign).hasMessageContaining("entry 2501");
        assertThat(Files.readString(copy)).isEqualTo(savedCopy);
        assertThat(server.admin().get("/readyz").expect(200).path("problems").has("audit"))
                .isTrue();
        assertBrokenFrom(1501);
    }

    @Test
    void aTailThatWasCutWithItsCheckpointsIsFound() {
        sql("DELETE FROM audit_entry WHERE seq > 1500; DELETE FROM audit_checkpoint WHERE seq > 1500;"
                + "UPDATE audit_head SET seq = 1500, hash = (SELECT hash FROM audit_entry WHERE seq = 1500)");
        assertThat(assertBrokenFrom(1501)).contains("the log ran to entry 2500");
    }

    @Test
    void aDamagedCopyIsNoPass() throws IOException {
        Files.writeString(copy, "2500 nonsense\n");
        assertThat(server.assay("audit", "verify").exited(1).out()).contains("audit.checkpoint is damaged");
    }

    @Test
    void aLongLogIsCheckedInLegsFromCheckpointToCheckpoint() {
        String path = "/api/v1/audit/verification?entries=100";
        assertThat(server.admin().get(path).expect(200).path("next").asInt()).isEqualTo(1500);
        JsonNode last = server.admin().get(path + "&after=1500").expect(200);
        assertThat(last.path("checked_through").asInt()).isEqualTo(2500);
        assertThat(last.hasNonNull("next")).isFalse();
        server.admin().get(path + "&after=1499").expect(404);

        sql("UPDATE audit_entry SET actor = 'x' WHERE seq = 1501");
        assertThat(server.admin()
                        .get(path + "&after=1500")
                        .expect(200)
                        .path("first_bad_entry")
                        .asInt())
                .isEqualTo(1501);
    }

    private static String assertBrokenFrom(int first) {
        String out = server.assay("audit", "verify").exited(1).out();
        assertThat(out).contains("broken from entry " + first + ":");
        return out;
    }

    /** Edits an entry, and makes its hash, all later ones and the head agree with that. */
    private static void rewrite(int entry) {
        sql("UPDATE audit_entry SET detail = 'nothing happened' WHERE seq = " + entry);
        List<AuditTrail.Row> rows = new SqlAuditTrail(database).rowsAfter(entry - 2, 10_000);
        database.change(transaction -> {
            AuditLink link = rows.get(0).link();
            for (AuditTrail.Row row : rows.subList(1, rows.size())) {
                link = link.next(row.event());
                transaction
                        .handle()
                        .execute("UPDATE audit_entry SET hash = ? WHERE seq = ?", link.hash(), link.sequence());
            }
            transaction.handle().execute("UPDATE audit_head SET hash = ?", link.hash());
        });
    }

    private static void sql(String statements) {
        database.change(transaction -> Stream.of(statements.split(";")).forEach(transaction.handle()::execute));
    }
}
