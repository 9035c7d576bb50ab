package dev.assay.conformance.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.assay.adapters.persistence.database.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileSizeTest {
    @TempDir
    Path work;

    @Test
    void theH2FileShrinksAfterABusyTime() throws IOException {
        Path file = work.resolve("assay.mv.db");
        try (Database database = Database.open(Database.h2Url(work))) {
            database.change(
                    transaction -> transaction.handle().execute("CREATE TABLE note (id INTEGER, text VARCHAR)"));
            for (int i = 0; i < 500; i++) {
                int id = i;
                database.change(
                        transaction -> transaction.append("INSERT INTO note VALUES (?, ?)", id, "x".repeat(1000)));
            }
            long busy = Files.size(file);
            // Only so that the test need not wait for 45 s.
            database.changeUnsynced(handle -> handle.execute("SET RETENTION_TIME 2000"));

            await().atMost(Customers.PATIENCE)
                    .pollInSameThread()
                    .pollInterval(Duration.ofSeconds(1))
                    .untilAsserted(() -> {
                        database.tidy();
                        assertThat(Files.size(file)).isLessThan(busy / 2);
                    });
            assertThat(Sql.everything(Database.h2Url(work)).get("note")).hasSize(500);
        }
    }
}
