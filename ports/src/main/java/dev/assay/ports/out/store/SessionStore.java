package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.user.UserRecord;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** Portal sessions and one-time links, by the hashes of their secrets. */
public interface SessionStore {
    /** The kinds of ticket. Neither is taken for the other, or for an API token. */
    enum Kind {
        SESSION,
        LINK
    }

    /** A secret that stands for a user until a time. */
    record Ticket(String hash, UUID userId, Instant expiresAt) {}

    /** The enabled user whose unexpired ticket this is. */
    Optional<UserRecord> holder(Kind kind, String hash, Instant now);

    /**
     * Starts a session for a password that was checked against that hash.
     *
     * @return false, with nothing added, when the user has since been disabled or given another password
     */
    boolean open(Ticket session, String passwordHash, AuditEvent event);

    /** Makes this the user's only link. */
    void replaceLink(Ticket link, AuditEvent event);

    /**
     * Spends a link: sets the password, ends the user's other sessions and starts this one.
     *
     * @return false, with nothing changed, when the link is already spent
     */
    boolean redeem(String linkHash, String passwordHash, Ticket session, AuditEvent event);

    void close(String hash, AuditEvent event);

    void deleteExpired(Instant now);
}
