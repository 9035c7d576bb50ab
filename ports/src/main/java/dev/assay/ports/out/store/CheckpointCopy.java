package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditCheckpoint;
import java.util.Optional;

/** A node's newest audit checkpoint, kept where whoever can write to the database cannot reach it. */
public interface CheckpointCopy {

    /**
     * The copy, if there is one.
     *
     * @throws InvalidInputException when it is damaged
     */
    Optional<AuditCheckpoint> read();

    void write(AuditCheckpoint checkpoint);
}
