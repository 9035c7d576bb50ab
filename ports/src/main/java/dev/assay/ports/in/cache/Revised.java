package dev.assay.ports.in.cache;

import dev.assay.ports.out.store.Revisions;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** A value that is built again whenever its topic's revision moves. Reading a current value takes no lock. */
public final class Revised<T> {
    private record Built<T>(long revision, T value) {}

    private final Revisions revisions;
    private final Revisions.Topic topic;
    private final LongFunction<T> build;
    private volatile @Nullable Built<T> built;

    /** The builder is given the revision. If it fails, so does the read: a stale value is never used. */
    public Revised(Revisions revisions, Revisions.Topic topic, LongFunction<T> build) {
        this.revisions = revisions;
        this.topic = topic;
        this.build = build;
    }

    public T get() {
        Built<T> known = built;
        return known != null && known.revision() == revisions.current(topic) ? known.value() : rebuild();
    }

    private synchronized T rebuild() {
        long revision = revisions.current(topic);
        Built<T> known = built;
        if (known == null || known.revision() != revision) {
            known = new Built<>(revision, build.apply(revision));
            built = known;
        }
        return known.value();
    }
}
