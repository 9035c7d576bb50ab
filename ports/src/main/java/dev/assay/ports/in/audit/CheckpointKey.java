package dev.assay.ports.in.audit;

import dev.assay.domain.audit.AuditCheckpoint;
import dev.assay.domain.audit.AuditLink;
import dev.assay.ports.out.pki.Sealer;
import dev.assay.ports.out.pki.StatementKeys;
import dev.assay.ports.out.store.AuditTrail;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The key that signs checkpoints. Only its sealed private half is stored, so one who lacks the master key cannot put
 * another in its place.
 */
public final class CheckpointKey {
    private static final String SEAL_CONTEXT = "audit-key";

    private final AuditTrail trail;
    private final StatementKeys keys;
    private final Sealer sealer;
    private volatile StatementKeys.@Nullable Key opened;

    public CheckpointKey(AuditTrail trail, StatementKeys keys, Sealer sealer) {
        this.trail = trail;
        this.keys = keys;
        this.sealer = sealer;
    }

    /** The first signature makes the key. */
    AuditCheckpoint sign(AuditLink link, Instant now) {
        if (key().isEmpty()) {
            trail.offerKey(sealer.seal(keys.generate(), SEAL_CONTEXT));
        }
        return new AuditCheckpoint(link, now, key().orElseThrow().sign(AuditCheckpoint.statement(link, now)));
    }

    boolean signed(AuditCheckpoint checkpoint) {
        byte[] statement = AuditCheckpoint.statement(checkpoint.link(), checkpoint.signedAt());
        return key().filter(key -> key.verifies(statement, checkpoint.signature()))
                .isPresent();
    }

    private Optional<StatementKeys.Key> key() {
        if (opened == null) {
            trail.sealedKey().ifPresent(stored -> opened = keys.open(sealer.open(stored, SEAL_CONTEXT)));
        }
        return Optional.ofNullable(opened);
    }
}
