package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.ports.out.store.AttemptStore;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jdbi.v3.core.Handle;

/** Attempts in a table with the columns for a target, a source and a time. */
public final class SqlAttemptStore implements AttemptStore {
    private final Database database;
    private final String table;
    private final String targetColumn;
    private final String timeColumn;

    private SqlAttemptStore(Database database, String table, String targetColumn, String timeColumn) {
        this.database = database;
        this.table = table;
        this.targetColumn = targetColumn;
        this.timeColumn = timeColumn;
    }

    /** Failures to authenticate. Their table has no index for {@link Earlier#fromSource}. */
    public static AttemptStore failures(Database database) {
        return new SqlAttemptStore(database, "auth_failure", "target", "failed_at");
    }

    /** Tries at passwords. */
    public static AttemptStore guesses(Database database) {
        return new SqlAttemptStore(database, "password_guess", "account", "tried_at");
    }

    /** It looks before it asks for a turn to write, so that a flood does not hold up the writer. */
    @Override
    public boolean add(Attempt attempt, Predicate<Earlier> hasRoom, Function<Earlier, List<AuditEvent>> events) {
        if (!database.read(handle -> hasRoom.test(new Counts(handle, attempt)))) {
            return false;
        }
        return database.write(transaction -> {
            Handle handle = transaction.handle();
            Earlier earlier = new Counts(handle, attempt);
            if (!hasRoom.test(earlier)) {
                return false;
            }
            events.apply(earlier).forEach(transaction::audit);
            handle.execute(
                    "INSERT INTO %s (%s, source, %s) VALUES (?, ?, ?)".formatted(table, targetColumn, timeColumn),
                    attempt.target(),
                    attempt.source(),
                    attempt.at().toEpochMilli());
            return true;
        });
    }

    @Override
    public void forget(String target, String source) {
        delete(targetColumn + " = ? AND source = ?", target, source);
    }

    @Override
    public void deleteBefore(Instant time) {
        delete(timeColumn + " < ?", time.toEpochMilli());
    }

    private void delete(String condition, Object... values) {
        database.change(
                transaction -> transaction.handle().execute("DELETE FROM " + table + " WHERE " + condition, values));
    }

    private final class Counts implements Earlier {
        private final Handle handle;
        private final Attempt attempt;

        Counts(Handle handle, Attempt attempt) {
            this.handle = handle;
            this.attempt = attempt;
        }

        @Override
        public int atTarget() {
            return count(targetColumn + " = ?", attempt.target());
        }

        @Override
        public int fromSource() {
            return count("source = ?", attempt.source());
        }

        @Override
        public int atTargetFromSource() {
            return count(targetColumn + " = ? AND source = ?", attempt.target(), attempt.source());
        }

        private int count(String condition, Object... values) {
            return handle.select(
                            "SELECT COUNT(*) FROM %s WHERE %s AND %s >= ?".formatted(table, condition, timeColumn),
                            values)
                    .bind(values.length, attempt.at().minus(attempt.window()).toEpochMilli())
                    .mapTo(int.class)
                    .one();
        }
    }
}
