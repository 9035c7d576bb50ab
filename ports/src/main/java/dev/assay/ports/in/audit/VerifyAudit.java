package dev.assay.ports.in.audit;

import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditCheckpoint;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.out.store.AuditTrail;
import dev.assay.ports.out.store.CheckpointCopy;
import org.jspecify.annotations.Nullable;

/** Checks that the audit log is what was written. A long log is checked in legs, each from a signed checkpoint. */
public final class VerifyAudit {
    /** How many entries a leg covers before it looks for a checkpoint to stop at. */
    public static final long LEG = 200_000;

    /**
     * What one leg found.
     *
     * @param checkedThrough the last entry whose hash was found to follow from those before it
     * @param signedThrough the last entry that a checkpoint vouches for
     * @param next where the next leg starts; null when there is none
     */
    public record Verdict(
            boolean intact,
            long checkedThrough,
            long signedThrough,
            @Nullable Long firstBadEntry,
            @Nullable String problem,
            @Nullable Long next) {}

    private final AuditTrail trail;
    private final CheckpointKey key;
    private final CheckpointCopy copy;

    public VerifyAudit(AuditTrail trail, CheckpointKey key, CheckpointCopy copy) {
        this.trail = trail;
        this.key = key;
        this.copy = copy;
    }

    /** Starts at the first entry, or after the checkpoint that an earlier leg named as next. */
    public Verdict verify(Requester caller, @Nullable Long after, long leg) {
        caller.require(Permission.ADMINISTER);
        AuditCheckpoint start = after == null
                ? null
                : trail.checkpoints(after, after).stream()
                        .findFirst()
                        .orElseThrow(() -> RefusedException.notFound("checkpoint at entry", after.toString()));
        ChainWalk walk = null;
        try {
            walk = new ChainWalk(trail, key, start, copy.read().orElse(null));
            Long next = walk.reachesEnd(leg) ? null : Long.valueOf(walk.link().sequence());
            return new Verdict(true, walk.link().sequence(), walk.signedThrough(), null, null, next);
        } catch (BrokenChainException e) {
            return broken(walk, e.entry(), e);
        } catch (InvalidInputException e) {
            return broken(walk, null, e);
        }
    }

    private static Verdict broken(@Nullable ChainWalk walk, @Nullable Long entry, RuntimeException fault) {
        return walk == null
                ? new Verdict(false, 0, 0, entry, fault.getMessage(), null)
                : new Verdict(false, walk.link().sequence(), walk.signedThrough(), entry, fault.getMessage(), null);
    }
}
