package dev.assay.adapters.persistence.database;

import static java.util.Objects.requireNonNull;

import dev.assay.ports.out.store.Revisions;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jdbi.v3.core.Handle;

/** The revision counters, stored in the database and mirrored in memory. */
public final class StoredRevisions implements Revisions {
    private final Map<Topic, AtomicLong> mirror = new EnumMap<>(Topic.class);

    public StoredRevisions(Database database) {
        for (Topic topic : Topic.values()) {
            long counter = database.read(handle -> stored(handle, topic));
            mirror.put(topic, new AtomicLong(counter));
        }
    }

    @Override
    public long current(Topic topic) {
        return requireNonNull(mirror.get(topic)).get();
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
