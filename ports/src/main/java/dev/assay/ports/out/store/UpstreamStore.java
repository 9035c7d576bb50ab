package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.text.Bytes;
import java.net.URI;
import java.time.Instant;
import java.util.List;

/** What Assay keeps about upstream CAs. */
public interface UpstreamStore {
    /** An account's key pair, with the private half encrypted under the master key. */
    record AccountKey(Bytes publicKey, Bytes sealedKey) {}

    /** A revocation that the upstream CA has not yet accepted. */
    record Unsent(Serial serial, int attempts) {}

    /** The account's key, which is the one offered if it had none. */
    AccountKey accountKey(String caId, URI directory, AccountKey offered);

    String chainPem(String issuerId);

    List<Unsent> dueRevocations(Instant now, int limit);

    /** Takes one attempt at a revocation, and sets the time of the next. False when another node took it. */
    boolean claim(Unsent revocation, Instant nextAttempt);

    void settle(Serial serial, AuditEvent event);
}
