package dev.assay.conformance.durability;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.http.json.Json;
import dev.assay.conformance.support.Engine;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.domain.text.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Data that each release wrote must open in every later one. The keys in these fixtures guard nothing else. */
class ReleasedSchemasTest {
    private static final Path FIXTURES = Programs.CHECKOUT.resolve("conformance-tests/src/test/resources/schemas");
    private static final Path MIGRATIONS =
            Programs.CHECKOUT.resolve("adapters-persistence/src/main/resources/dev/assay");

    @TempDir
    Path work;

    /** With {@code -Dassay.record}, writes the fixture of today's schema first. */
    @BeforeAll
    static void record(@TempDir Path data) throws IOException {
        if (System.getProperty("assay.record") == null) {
            return;
        }
        String url = Engine.H2.url(data);
        try (LiveServer server = LiveServer.start(data, url)) {
            Files.write(data.resolve("sample.json"), Json.write(Sample.fill(server)));
            server.assay("backup", data.resolve("backup.zip")).succeeded();
        }
        Path fixture = Files.createDirectories(FIXTURES.resolve("" + Sql.schemaVersion(url)));
        for (String name : List.of("sample.json", "backup.zip", "master.key")) {
            Files.write(fixture.resolve(name), Files.readAllBytes(data.resolve(name)));
        }
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(fixture.resolve("assay.mv.db.gz")))) {
            Files.copy(data.resolve("assay.mv.db"), out);
        }
        Files.write(fixture.resolve("migrations.sha256"), migrations());
    }

    static List<Path> fixtures() throws IOException {
        try (Stream<Path> directories = Files.list(FIXTURES)) {
            return directories.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void itsMigrationsAreAsTheyWereReleased(Path fixture) throws IOException {
        assertThat(migrations())
                .as("a released migration may not change; add a new one")
                .containsAll(Files.readAllLines(fixture.resolve("migrations.sha256")));
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void itsH2FileOpens(Path fixture) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(fixture.resolve("assay.mv.db.gz")))) {
            Files.copy(in, work.resolve("assay.mv.db"));
        }
        Files.copy(fixture.resolve("master.key"), work.resolve("master.key"));

        assertServes(fixture, Engine.H2);
    }

    /** The rows go into the schema of their time, and PostgreSQL migrates from there. */
    @ParameterizedTest
    @MethodSource("fixtures")
    void itsBackupOpensOnPostgres(Path fixture) throws IOException {
        BackupTest.restore(
                        fixture.resolve("backup.zip"), work, Engine.POSTGRESQL.url(work), fixture.resolve("master.key"))
                .succeeded();

        assertServes(fixture, Engine.POSTGRESQL);
    }

    private void assertServes(Path fixture, Engine engine) throws IOException {
        try (LiveServer server = LiveServer.start(work, engine.url(work))) {
            Json.MAPPER
                    .readValue(fixture.resolve("sample.json").toFile(), Sample.class)
                    .assertHeldBy(server);
        }
    }

    private static List<String> migrations() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.walk(MIGRATIONS)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".sql"))
                    .sorted()
                    .toList()) {
                lines.add(Sha256.hex(Files.readString(file).replace("\r\n", "\n")) + "  " + file.getFileName());
            }
        }
        return lines;
    }
}
