package dev.assay.conformance.durability;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.conformance.support.Engine;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Postgres;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import dev.assay.domain.text.Sha256;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a server says of a database that it cannot, or must not, use. */
class OpeningTest {
    @TempDir
    Path work;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jdbc:postgresql://assay:hunter2@127.0.0.1/assay         | must have the form
            jdbc:postgresql://127.0.0.1/assay?password=hunter2%zz   | must have the form
            jdbc:postgresql://127.0.0.1/assay;password=hunter2      | must have the form
            jdbc:postgresql://127.0.0.1:99999/assay?password=hunter2 | must have the form
            postgres://assay:hunter2@127.0.0.1/assay                | must start with jdbc:postgresql:
            jdbc:h2:mem:assay;PASSWORD=hunter2                      | must be a file
            jdbc:h2:file:./assay;retention_time=0                   | RETENTION_TIME may not be set
            """)
    void aWrongUrlIsExplainedAndNotRepeated(String url, String explanation) {
        assertThat(serve(url).exited(2).err()).contains(explanation).doesNotContain("hunter2");
    }

    @Test
    void aDatabaseThatCannotBeReachedIsNamedWithoutItsPassword() throws IOException {
        int closed;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            closed = socket.getLocalPort();
        }
        String url = Postgres.shared().url("postgres");

        assertThat(serve("jdbc:postgresql://127.0.0.1:" + closed + "/ca?password=hunter2")
                        .exited(1)
                        .err())
                .contains("cannot use the PostgreSQL database 127.0.0.1:" + closed + "/ca: ", "refused")
                .doesNotContain("hunter2")
                .hasLineCount(1);
        assertThat(serve(url.replaceFirst("password=.*", "password=hunter2"))
                        .exited(1)
                        .err())
                .contains("password authentication failed")
                .doesNotContain("hunter2");
        assertThat(serve(Postgres.shared().url("absent")).exited(1).err())
                .contains("database \"absent\" does not exist")
                .doesNotContain(url.replaceFirst(".*password=", ""));
    }

    @Test
    void anotherProgramsDatabaseIsLeftAlone() {
        String url = Postgres.shared().newDatabase();
        Jdbi.create(url).useHandle(handle -> handle.execute("CREATE TABLE invoice (id INTEGER)"));

        assertThat(serve(url).exited(1).err()).contains("holds tables that are not Assay's");
        assertThat(Sql.everything(url)).containsOnlyKeys("invoice");
    }

    @Test
    void aDamagedFileIsLeftAlone() throws IOException {
        String damage = "not a database\n".repeat(1000);
        Path file = Files.writeString(work.resolve("assay.mv.db"), damage);

        assertThat(serve(Engine.H2.url(work)).exited(1).err()).contains("cannot use the database " + file);
        assertThat(file).hasContent(damage);
    }

    @ParameterizedTest
    @EnumSource
    void aNewerSchemaIsRefusedUntouched(Engine engine) throws Exception {
        String url = engine.url(work);
        LiveServer.start(work, url).close();
        Jdbi.create(url).useHandle(handle -> handle.execute("""
                INSERT INTO "flyway_schema_history" ("installed_rank", "version", "description", "type", "script",
                                                     "checksum", "installed_by", "execution_time", "success")
                VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'assay', 1, TRUE)
                """));
        Callable<Object> content = () ->
                engine == Engine.H2 ? Sha256.of(Files.readAllBytes(work.resolve("assay.mv.db"))) : Sql.everything(url);
        Object before = content.call();

        assertThat(serve(url).exited(1).err()).contains("has schema 999, from a newer release", "Nothing was changed");
        assertThat(content.call()).isEqualTo(before);
    }

    @Test
    void aDirectoryWhoseDatabaseIsGoneGetsNoNewCa() throws IOException {
        LiveServer.start(work, Engine.H2.url(work)).close();
        Files.delete(work.resolve("assay.mv.db"));

        assertThat(serve(Engine.H2.url(work)).exited(1).err())
                .contains("root.pem is the root of a CA that", "assay restore");
        assertThat(Sql.everything(Engine.H2.url(work)).get("authority")).isEmpty();
    }

    /** Keys compare by their bytes in any locale, and the test server's default for commits is overruled. */
    @Test
    void postgresIsMadeToBehaveAsH2Does() {
        try (Database database = Database.open(Postgres.shared().newDatabase())) {
            Function<String, String> ask = query -> database.read(
                    handle -> handle.select(query).mapTo(String.class).one());

            assertThat(ask.apply("SHOW synchronous_commit")).isEqualTo("on");
            assertThat(ask.apply(
                            "SELECT collation_name FROM information_schema.columns WHERE column_name = 'alert_key'"))
                    .isEqualTo("C");
        }
    }

    private Run serve(String database) {
        return Programs.assay("serve", "--data", work, "--listen", "127.0.0.1:0", "--database", database);
    }
}
