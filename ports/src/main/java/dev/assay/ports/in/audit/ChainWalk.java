package dev.assay.ports.in.audit;

import dev.assay.domain.audit.AuditCheckpoint;
import dev.assay.domain.audit.AuditLink;
import dev.assay.ports.out.store.AuditTrail;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One pass along the audit log, a page at a time, that works every hash out again and holds it against the
 * checkpoints. The first fault ends it with a {@link BrokenChainException}.
 */
final class ChainWalk {
    private static final int PAGE = 1000;

    private final AuditTrail trail;
    private final CheckpointKey key;
    private final @Nullable AuditCheckpoint copy;
    private AuditLink link = AuditLink.START;
    private long signedThrough;

    /** Starts after the checkpoint, or at the first entry. The copy is a checkpoint from outside the database. */
    ChainWalk(AuditTrail trail, CheckpointKey key, @Nullable AuditCheckpoint start, @Nullable AuditCheckpoint copy) {
        this.trail = trail;
        this.key = key;
        this.copy = copy;
        if (start != null) {
            link = start.link();
            pass(start);
        }
    }

    AuditLink link() {
        return link;
    }

    long signedThrough() {
        return signedThrough;
    }

    /** Walks to the end of the log, or else to the first stored checkpoint that lies that many entries on. */
    boolean reachesEnd(long enough) {
        long start = link.sequence();
        // The head is read last. It only moves on, so in a whole log it is at or past all that was read before it.
        long signed = Math.max(
                copy == null ? 0 : copy.sequence(),
                trail.newestCheckpoint().map(AuditCheckpoint::sequence).orElse(0L));
        long last = trail.lastSequence();
        AuditLink head = trail.head()
                .orElseThrow(() -> new BrokenChainException(last + 1, "the record of where the log ends is gone"));
        long end = Math.max(Math.max(signed, last), head.sequence());
        while (link.sequence() < end) {
            long from = link.sequence();
            Map<Long, AuditCheckpoint> checkpoints = new HashMap<>();
            trail.checkpoints(from + 1, from + PAGE).forEach(each -> checkpoints.put(each.sequence(), each));
            List<AuditTrail.Row> rows =
                    trail.rowsAfter(from == 0 ? Long.MIN_VALUE : from, (int) Math.min(PAGE, end - from));
            if (rows.isEmpty()) {
                throw new BrokenChainException(
                        from + 1, "entry " + (from + 1) + " is missing; the log ran to entry " + end);
            }
            for (AuditTrail.Row row : rows) {
                step(row, head);
                AuditCheckpoint stored = checkpoints.get(link.sequence());
                if (stored != null) {
                    pass(stored);
                    if (link.sequence() - start >= enough && link.sequence() < end) {
                        return false;
                    }
                }
            }
        }
        if (!link.equals(head)) {
            throw changed("the record of where the log ends");
        }
        return true;
    }

    private void step(AuditTrail.Row row, AuditLink head) {
        long number = row.link().sequence();
        AuditLink next = link.next(row.event());
        if (number > next.sequence()) {
            throw new BrokenChainException(next.sequence(), "entry " + next.sequence() + " is missing");
        }
        if (!next.equals(row.link())) {
            throw new BrokenChainException(
                    number, "entry " + number + " does not match its hash: it was changed or moved");
        }
        if (number > head.sequence()) {
            throw new BrokenChainException(number, "entry " + number + " lies past the recorded end of the log");
        }
        link = next;
        if (copy != null && copy.sequence() == number) {
            pass(copy);
        }
    }

    private void pass(AuditCheckpoint checkpoint) {
        String name = "the checkpoint at entry " + checkpoint.sequence();
        if (!key.signed(checkpoint)) {
            throw new BrokenChainException(
                    Math.min(signedThrough + 1, checkpoint.sequence()),
                    name + " was not signed by this server, or its key is gone");
        }
        if (!checkpoint.link().equals(link)) {
            throw changed(name);
        }
        signedThrough = link.sequence();
    }

    /** Hashes that were worked out anew agree with each other, so only a range can be named. */
    private BrokenChainException changed(String witness) {
        long first = Math.min(signedThrough + 1, link.sequence());
        return new BrokenChainException(
                first,
                "entries " + first + " to " + link.sequence() + " are not those that " + witness + " stands for");
    }
}
