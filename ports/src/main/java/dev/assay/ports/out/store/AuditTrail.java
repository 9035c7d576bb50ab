package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditCheckpoint;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.audit.AuditLink;
import dev.assay.domain.text.Bytes;
import java.util.List;
import java.util.Optional;

/** The audit log as it is stored, with what proves it whole. Nothing that it returns is to be trusted unchecked. */
public interface AuditTrail {

    /** An entry with the link that its row claims. */
    record Row(AuditLink link, AuditEvent event) {}

    /** The recorded end of the chain, if there is exactly one. */
    Optional<AuditLink> head();

    /** The highest number that an entry has; 0 when there is none. */
    long lastSequence();

    /** In order, the first entries with a number above the one given. */
    List<Row> rowsAfter(long sequence, int most);

    /** Those from the first number to the last, both included. */
    List<AuditCheckpoint> checkpoints(long first, long last);

    Optional<AuditCheckpoint> newestCheckpoint();

    /** Does nothing when another node has signed the same entry. */
    void add(AuditCheckpoint checkpoint);

    Optional<Bytes> sealedKey();

    /** Does nothing when there is a key already. */
    void offerKey(Bytes sealed);
}
