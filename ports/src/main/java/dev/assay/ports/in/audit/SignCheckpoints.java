package dev.assay.ports.in.audit;

import dev.assay.domain.audit.AuditCheckpoint;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.out.store.AuditTrail;
import dev.assay.ports.out.store.CheckpointCopy;
import java.time.Clock;
import java.util.Optional;

/**
 * Signs the end of the audit log. It first follows the chain from this node's last checkpoint, so a log that was
 * rewritten or cut is never signed, and the copy that shows it is never replaced.
 */
public final class SignCheckpoints {
    private final AuditTrail trail;
    private final CheckpointKey key;
    private final CheckpointCopy copy;
    private final Clock clock;
    private volatile boolean broken;

    public SignCheckpoints(AuditTrail trail, CheckpointKey key, CheckpointCopy copy, Clock clock) {
        this.trail = trail;
        this.key = key;
        this.copy = copy;
        this.clock = clock;
    }

    /** Signs nothing when nothing has happened since the last time. */
    public synchronized void sign() {
        try {
            signNew();
            broken = false;
        } catch (BrokenChainException | InvalidInputException e) {
            broken = true;
            throw e;
        }
    }

    public Optional<String> problem() {
        return broken
                ? Optional.of("the audit log does not follow from its last checkpoint; run 'assay audit verify'")
                : Optional.empty();
    }

    private void signNew() {
        Optional<AuditCheckpoint> kept = copy.read();
        AuditCheckpoint last = kept.or(trail::newestCheckpoint).orElse(null);
        ChainWalk walk = new ChainWalk(trail, key, last, null);
        walk.reachesEnd(Long.MAX_VALUE);
        if (kept.isEmpty() || kept.get().sequence() < walk.link().sequence()) {
            AuditCheckpoint checkpoint = key.sign(walk.link(), clock.instant());
            trail.add(checkpoint);
            copy.write(checkpoint);
        }
    }
}
