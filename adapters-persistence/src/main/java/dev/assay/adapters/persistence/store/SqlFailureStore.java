package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.ports.out.store.FailureStore;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/** Failures in the {@code auth_failure} table. */
public final class SqlFailureStore implements FailureStore {
    private final Database database;

    public SqlFailureStore(Database database) {
        this.database = database;
    }

    @Override
    public Count count(String target, String source, Instant since) {
        return database.read(handle -> count(handle, target, source, since));
    }

    @Override
    public boolean add(
            String target, String source, Instant at, Instant since, Function<Count, List<AuditEvent>> events) {
        return database.write(transaction -> {
            List<AuditEvent> audited = events.apply(count(transaction.handle(), target, source, since));
            if (!audited.isEmpty()) {
                transaction
                        .handle()
                        .execute(
                                "INSERT INTO auth_failure (target, source, failed_at) VALUES (?, ?, ?)",
                                target,
                                source,
                                at.toEpochMilli());
                audited.forEach(transaction::audit);
            }
            return !audited.isEmpty();
        });
    }

    @Override
    public void deleteBefore(Instant time) {
        database.change(transaction ->
                transaction.handle().execute("DELETE FROM auth_failure WHERE failed_at < ?", time.toEpochMilli()));
    }

    private static Count count(Handle handle, String target, String source, Instant since) {
        List<String> sources = handle.select(
                        "SELECT source FROM auth_failure WHERE target = ? AND failed_at >= ?",
                        target,
                        since.toEpochMilli())
                .mapTo(String.class)
                .list();
        return new Count(sources.size(), Collections.frequency(sources, source));
    }
}
