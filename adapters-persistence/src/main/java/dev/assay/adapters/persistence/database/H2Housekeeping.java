package dev.assay.adapters.persistence.database;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/** Keeps an H2 file small. That is the work of H2's background thread, which {@link H2File} turns off. */
final class H2Housekeeping {
    private static final long SLACK_BYTES = 2 << 20;

    /** In percent: how full the chunks and the file are kept. Together they stay within what counts as sparse. */
    private static final int CHUNK_FILL = 80;

    private static final int FILE_FILL = 85;

    /** What one step of tidying may copy, since orders wait for it. */
    private static final int STEP_BYTES = 2 << 20;

    private static final int MOVE_BELOW_PERCENT = 60;

    /** Writes wait while chunks are moved. */
    private static final long MOST_MOVED_BYTES = 16 << 20;

    private final MVStore store;
    private final RandomAccessStore file;

    H2Housekeeping(MVStore store) {
        this.store = store;
        this.file = (RandomAccessStore) store.getFileStore();
    }

    /**
     * H2's housekeeping empties sparse chunks, but moves the rest down and cuts the file only when it has run out of
     * gaps. This makes that move. {@code MVStore.compactFile} would not do: it sets the retention time to zero.
     *
     * @return whether the file is still sparse
     */
    boolean shrink() {
        if (file.size() > SLACK_BYTES && file.getFillRate() < MOVE_BELOW_PERCENT) {
            file.compactMoveChunks(MOVE_BELOW_PERCENT, MOST_MOVED_BYTES, store);
        }
        long live = file.size() / 100 * file.getFillRate() / 100 * file.getChunksFillRate();
        return file.size() > 2 * live + SLACK_BYTES;
    }

    /** One step of what the background thread would do. H2 touches no chunk younger than its retention time. */
    void tidy() {
        if (file.getFillRate() < FILE_FILL) {
            file.compactMoveChunks(FILE_FILL, 4L * STEP_BYTES, store);
        }
        Map<String, String> info = new HashMap<>();
        file.populateInfo(info::put);
        if (Integer.parseInt(requireNonNull(info.get("info.CHUNKS_FILL_RATE_RW"))) < CHUNK_FILL) {
            store.compact(100, STEP_BYTES);
        }
    }
}
