package dev.assay.adapters.persistence.database;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The history that decisions ask about: which certificates are live, and which rate-limit slots are taken. */
public final class Marks {
    private static final String INSERT =
            "INSERT INTO history_mark (order_id, kind, fingerprint, moment) VALUES (?, ?, ?, ?)";

    private final Database database;

    /** Null when the database has an index of its own. */
    private final @Nullable MemoryMarkIndex memory;

    Marks(Database database, boolean indexInMemory) {
        this.database = database;
        this.memory = indexInMemory ? new MemoryMarkIndex() : null;
    }

    /** Reads the index in memory from the table: at the start, and whenever the two may have come apart. */
    void load(Handle handle) {
        if (memory != null) {
            MemoryMarkIndex loaded = new MemoryMarkIndex();
            H2File.streaming(
                    handle,
                    () -> handle.select("SELECT * FROM history_mark")
                            .map((row, context) -> Mark.read(row))
                            .forEach(loaded::add));
            memory.replaceWith(loaded);
        }
    }

    /**
     * The newest moments of the mark's fingerprint that come after its own, newest first.
     *
     * @param within when given, what this transaction has added so far counts too
     */
    public List<Instant> after(Mark mark, int limit, @Nullable Transaction within) {
        if (memory != null) {
            return memory.after(mark, limit);
        }
        Function<Handle, List<Instant>> query = handle -> handle.select(
                        "SELECT moment FROM history_mark WHERE fingerprint = ? AND moment > ? ORDER BY moment DESC LIMIT ?",
                        mark.fingerprint(),
                        mark.moment(),
                        limit)
                .map((row, context) -> Instant.ofEpochMilli(row.getLong(1)))
                .list();
        return within == null ? database.read(query) : query.apply(within.handle());
    }

    public void add(Transaction transaction, UUID orderId, Mark mark) {
        transaction.append(INSERT, orderId, mark.kind().name(), mark.fingerprint(), mark.moment());
        if (memory != null) {
            memory.add(mark);
            transaction.whenUndone(() -> memory.remove(mark));
        }
    }

    /** Removes an order's marks of one kind. */
    public void remove(Transaction transaction, UUID orderId, Mark.Kind kind) {
        String rows = "FROM history_mark WHERE order_id = ? AND kind = ?";
        if (memory != null) {
            List<Mark> marks = transaction
                    .handle()
                    .select("SELECT * " + rows, orderId, kind.name())
                    .map((row, context) -> Mark.read(row))
                    .list();
            transaction.whenDurable(() -> marks.forEach(memory::remove));
        }
        transaction.handle().execute("DELETE " + rows, orderId, kind.name());
    }
}
