package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.ports.out.store.GuessStore;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** Tries at passwords in the {@code password_guess} table. */
public final class SqlGuessStore implements GuessStore {
    private final Database database;

    public SqlGuessStore(Database database) {
        this.database = database;
    }

    @Override
    public Count count(String account, String source, Instant since) {
        return database.read(handle -> count(handle, account, source, since));
    }

    @Override
    public Count add(String account, String source, Instant at, Instant since) {
        return database.write(transaction -> {
            transaction
                    .handle()
                    .execute(
                            "INSERT INTO password_guess (account, source, tried_at) VALUES (?, ?, ?)",
                            account,
                            source,
                            at.toEpochMilli());
            return count(transaction.handle(), account, source, since);
        });
    }

    @Override
    public void forget(String account, String source) {
        database.change(transaction -> transaction
                .handle()
                .execute("DELETE FROM password_guess WHERE account = ? AND source = ?", account, source));
    }

    @Override
    public void deleteBefore(Instant time) {
        database.change(transaction ->
                transaction.handle().execute("DELETE FROM password_guess WHERE tried_at < ?", time.toEpochMilli()));
    }

    private static Count count(Handle handle, String account, String source, Instant since) {
        List<String> sources = handle.select(
                        "SELECT source FROM password_guess WHERE account = ? AND tried_at >= ?",
                        account,
                        since.toEpochMilli())
                .mapTo(String.class)
                .list();
        int fromSource = handle.select(
                        "SELECT COUNT(*) FROM password_guess WHERE source = ? AND tried_at >= ?",
                        source,
                        since.toEpochMilli())
                .mapTo(int.class)
                .one();
        return new Count(sources.size(), fromSource, Collections.frequency(sources, source));
    }
}
