package dev.assay.conformance.durability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.adapters.persistence.backup.BackupFile;
import dev.assay.adapters.persistence.backup.SqlBackups;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.pki.MasterKey;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.Engine;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Postgres;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import dev.assay.server.data.DataDirectory;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BackupTest {
    @TempDir
    static Path common;

    private static Path backup;
    private static Path masterKey;
    private static Sample sample;

    @TempDir
    Path work;

    @BeforeAll
    static void takeOne() throws IOException {
        Path data = Files.createDirectory(common.resolve("data"));
        Files.writeString(
                data.resolve("blocklist.yaml"),
                "# 银行\r\nAdminBlockedNames: [bank.example.com]\r\n",
                Charset.forName("GBK"));
        Files.writeString(data.resolve("assay.yaml"), "database: " + Engine.H2.url(data) + "\nrequire_policy: false\n");
        backup = common.resolve("backup.zip");
        masterKey = data.resolve("master.key");
        try (LiveServer server = LiveServer.start(data, Engine.H2.url(data))) {
            sample = Sample.fill(server);
            assertThat(server.assay("backup", backup).succeeded().err()).contains("The master key is NOT in it");
            assertThat(server.assay("backup", backup).exited(2).err()).contains("exists already");
            server.admin()
                    .asCourier("curious", "*.example.com")
                    .post("/api/v1/backup", "")
                    .expect(403);
            assertThat(server.assay("backup", common.resolve("refused.zip"), "--token", "wrong")
                            .exited(1)
                            .err())
                    .contains("token is not valid");
        }
        try (Stream<Path> files = Files.list(common)) {
            assertThat(files).containsOnly(data, backup);
        }
    }

    @Test
    void itIsPrivateAndHoldsNoKeyToTheServer() throws IOException {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)))
                .isEqualTo("rw-------");
        StringBuilder all = new StringBuilder();
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            for (var entry : Collections.list(zip.entries())) {
                all.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        assertThat(all)
                .contains("a.sample.example.org")
                .doesNotContain(
                        DataDirectory.line(masterKey), DataDirectory.line(masterKey.resolveSibling("admin.token")));
    }

    @ParameterizedTest
    @EnumSource
    void aRestoredServerHasEverythingAndIssuesAgain(Engine engine) throws IOException {
        restore(backup, work, engine.url(work), masterKey).succeeded();

        assertThat(work.resolve("assay.yaml"))
                .content()
                .contains("require_policy")
                .doesNotContain("jdbc:");
        assertThat(work.resolve("blocklist.yaml")).hasSameBinaryContentAs(masterKey.resolveSibling("blocklist.yaml"));
        try (LiveServer server = LiveServer.start(work, engine.url(work))) {
            sample.assertHeldBy(server);
            server.admin().order(Csrs.of("www.bank.example.com")).expect(403);
            server.admin()
                    .as(DataDirectory.line(masterKey.resolveSibling("admin.token")))
                    .get("/api/v1/cas")
                    .expect(401);
        }
        Map<String, List<String>> before = Sql.everything(engine.url(work));
        assertThat(restore(backup, work, engine.url(work), masterKey).exited(1).err())
                .contains("holds a CA already");
        assertThat(Sql.everything(engine.url(work))).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"H2, POSTGRESQL", "POSTGRESQL, H2"})
    void everyRowCrossesToTheOtherDatabase(Engine from, Engine to) throws IOException {
        Path source = work.resolve("source");
        Path target = work.resolve("target");
        Path copy = work.resolve("copy.zip");
        restore(backup, source, from.url(source), masterKey).succeeded();
        // With no server on it, the source holds still for the comparison.
        try (Database database = Database.open(from.url(source));
                OutputStream out = Files.newOutputStream(copy)) {
            new SqlBackups(database).write(Instant.EPOCH, Map.of(), out);
        }
        try (BackupFile file = BackupFile.open(copy)) {
            file.restore(to.url(target), () -> {});
        }

        assertThat(Sql.everything(to.url(target))).isEqualTo(Sql.everything(from.url(source)));
    }

    @ParameterizedTest
    @EnumSource
    void oneTakenUnderLoadShowsOneMoment(Engine engine) {
        Path source = work.resolve("source");
        Path target = work.resolve("target");
        Map<String, String> before;
        try (LiveServer server = LiveServer.start(source, engine.url(source));
                Customers customers = new Customers(server.admin())) {
            customers.awaitMore(201, 100);
            before = customers.acknowledged();
            server.assay("backup", work.resolve("busy.zip")).succeeded();
            assertThat(customers.acknowledged()).hasSizeGreaterThan(before.size());
            assertThat(customers.statuses()).containsOnly(201);
        }
        restore(work.resolve("busy.zip"), target, Engine.H2.url(target), source.resolve("master.key"))
                .succeeded();

        try (Handle handle = Jdbi.open(Engine.H2.url(target))) {
            assertThat(column(handle, "SELECT serial FROM certificate WHERE order_id IS NOT NULL"))
                    .containsAll(before.keySet())
                    .isEqualTo(column(handle, "SELECT serial FROM certificate_order"));
            assertThat(column(handle, "SELECT order_id FROM history_mark"))
                    .isEqualTo(column(handle, "SELECT id FROM certificate_order"));
            assertThat(column(handle, "SELECT seq FROM audit_head"))
                    .isEqualTo(column(handle, "SELECT COUNT(*) FROM audit_entry"));
        }
    }

    @Test
    void aWrongKeyOrADamagedFileIsRefusedBeforeAnythingIsMade() throws IOException {
        Path data = work.resolve("data");
        Path otherKey = Files.writeString(
                work.resolve("other.key"),
                MasterKey.generate(new SecureRandom()).reveal());
        byte[] bytes = Files.readAllBytes(backup);
        Path cut = Files.write(work.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
        // Past the first entry's header and name, in its content.
        bytes[60] ^= 1;
        Path flipped = Files.write(work.resolve("flipped.zip"), bytes);

        assertThat(Programs.assay("restore", backup, "--data", data).exited(2).err())
                .contains("--master-key");
        assertThat(restore(backup, data, Engine.H2.url(data), otherKey)
                        .exited(2)
                        .err())
                .contains("is not the master key of");
        for (Path damaged : List.of(cut, flipped, otherKey)) {
            assertThat(restore(damaged, data, Engine.H2.url(data), masterKey)
                            .exited(2)
                            .err())
                    .contains("is not a whole Assay backup");
        }
        assertThat(data).doesNotExist();
    }

    @ParameterizedTest
    @EnumSource
    void aRestoreThatFailsCanBeRunAgain(Engine engine) throws IOException {
        try (BackupFile file = BackupFile.open(backup)) {
            assertThatThrownBy(() -> file.restore(engine.url(work), () -> {
                        throw new IllegalStateException("stopped");
                    }))
                    .hasMessage("stopped");
        }
        restore(backup, work, engine.url(work), masterKey).succeeded();
    }

    @Test
    void settingsThatWereHalfEditedDoNotStopARestore() throws IOException {
        Path edited = Files.copy(backup, work.resolve("edited.zip"));
        try (var zip = FileSystems.newFileSystem(edited)) {
            Files.writeString(zip.getPath("files/assay.yaml"), "names: [\n");
        }
        Path data = work.resolve("data");

        assertThat(restore(edited, data, Engine.H2.url(data), masterKey)
                        .succeeded()
                        .err())
                .contains("assay.yaml:2", "restored as it was");
        assertThat(data.resolve("assay.yaml")).hasContent("names: [\n");
    }

    @Test
    void aBackupOfANewerSchemaIsRefused() throws IOException {
        Path newer = Files.copy(backup, work.resolve("newer.zip"));
        try (var zip = FileSystems.newFileSystem(newer)) {
            Path manifest = zip.getPath("manifest.json");
            Files.writeString(manifest, Files.readString(manifest).replaceFirst("\"schema\":\\d+", "\"schema\":999"));
        }
        String database = Postgres.shared().newDatabase();

        assertThat(restore(newer, work.resolve("data"), database, masterKey)
                        .exited(1)
                        .err())
                .contains("the backup has schema 999");
        assertThat(Sql.everything(database)).isEmpty();
    }

    static Run restore(Path file, Path data, String database, Path key) {
        return Programs.assay("restore", file, "--data", data, "--database", database, "--master-key", key);
    }

    private static Set<String> column(Handle handle, String query) {
        return handle.select(query).mapTo(String.class).set();
    }
}
