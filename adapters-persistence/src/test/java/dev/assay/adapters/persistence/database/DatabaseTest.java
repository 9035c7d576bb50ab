package dev.assay.adapters.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.failure.RefusedException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
    @TempDir
    Path directory;

    private Database database;

    @BeforeEach
    void open() {
        database = Database.open(Database.h2Url(directory));
        database.change(transaction -> transaction.handle().execute("CREATE TABLE note (id INTEGER PRIMARY KEY)"));
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void aChangeThatFailsTakesNothingElseOfItsGroupWithIt() throws Exception {
        ExecutorService callers = Executors.newFixedThreadPool(32);
        List<Callable<Boolean>> changes = IntStream.range(0, 300)
                .<Callable<Boolean>>mapToObj(i -> () -> tryInsert(i / 3))
                .toList();
        int stored = 0;
        for (Future<Boolean> answer : callers.invokeAll(changes)) {
            stored += answer.get() ? 1 : 0;
        }
        callers.shutdown();

        assertThat(stored).isEqualTo(100);
        assertThat(count("note")).isEqualTo(100);
        assertThat(count("audit_entry")).isEqualTo(100);
    }

    @Test
    void whatWasWrittenIsThereAfterReopening() {
        tryInsert(7);
        database.close();
        database = Database.open(Database.h2Url(directory));

        assertThat(count("note")).isEqualTo(1);
    }

    @Test
    void aClosedDatabaseRefusesChangesAndSaysSo() {
        assertThat(database.problem()).isEmpty();
        database.close();

        assertThatThrownBy(() -> database.change(transaction -> {})).hasMessage("the database is not available");
        assertThat(database.problem()).isPresent();
    }

    private boolean tryInsert(int id) {
        try {
            database.change(transaction -> {
                transaction.audit(new AuditEvent(Instant.EPOCH, "test", "note.added", "" + id, ""));
                transaction.handle().execute("INSERT INTO note VALUES (?)", id);
            });
            return true;
        } catch (RefusedException e) {
            assertThat(e.reason()).isEqualTo(RefusedException.Reason.CONFLICT);
            return false;
        }
    }

    private int count(String table) {
        return database.read(handle ->
                handle.select("SELECT COUNT(*) FROM " + table).mapTo(int.class).one());
    }
}
