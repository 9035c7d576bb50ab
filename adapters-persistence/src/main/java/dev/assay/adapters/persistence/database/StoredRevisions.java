package dev.assay.adapters.persistence.database;

import static java.util.Objects.requireNonNull;

import dev.assay.ports.out.store.Revisions;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jdbi.v3.core.Handle;

/** The revision counters, stored in the database and mirrored in memory. */
public final class StoredRevisions implements Revisions {
    /** How long a change made on one node may take to bind the others. */
    private static final Duration MAX_AGE = Duration.ofMillis(500);

    private final Map<Topic, AtomicLong> mirror = new EnumMap<>(Topic.class);

    private final Database database;
    private volatile long readAt;
    private volatile long outagesSeen;

    public StoredRevisions(Database database) {
        this.database = database;
        for (Topic topic : Topic.values()) {
            mirror.put(topic, new AtomicLong());
        }
        read();
    }

    /** Fails rather than answer from a mirror that other nodes, or a commit of unknown outcome, may have left behind. */
    @Override
    public long current(Topic topic) {
        if ((database.shared() && System.nanoTime() - readAt > MAX_AGE.toNanos())
                || outagesSeen != database.outages()) {
            read();
        }
        return requireNonNull(mirror.get(topic)).get();
    }

    private void read() {
        long start = System.nanoTime();
        long outages = database.outages();
        List<Map.Entry<String, Long>> counters =
                database.readDurable(handle -> handle.select("SELECT topic, counter FROM revision")
                        .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                        .list());
        counters.forEach(counter -> learn(Topic.valueOf(counter.getKey()), counter.getValue()));
        readAt = start;
        outagesSeen = outages;
    }

    /** Moves the topic on and returns its new revision. Its row stays locked until the transaction ends. */
    public long advance(Transaction transaction, Topic topic) {
        transaction.handle().execute("UPDATE revision SET counter = counter + 1 WHERE topic = ?", topic.name());
        long revision = stored(transaction.handle(), topic);
        transaction.whenDurable(() -> learn(topic, revision));
        return revision;
    }

    /** Locks the topic until the transaction ends, and returns its revision. */
    public long lock(Transaction transaction, Topic topic) {
        long revision = transaction
                .handle()
                .select("SELECT counter FROM revision WHERE topic = ? FOR UPDATE", topic.name())
                .mapTo(long.class)
                .one();
        transaction.whenDurable(() -> learn(topic, revision));
        return revision;
    }

    private void learn(Topic topic, long revision) {
        requireNonNull(mirror.get(topic)).accumulateAndGet(revision, Math::max);
    }

    private static long stored(Handle handle, Topic topic) {
        return handle.select("SELECT counter FROM revision WHERE topic = ?", topic.name())
                .mapTo(long.class)
                .one();
    }
}
