package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.courier.CourierRecord;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bearer tokens, by their hashes. */
public interface TokenStore {

    /** The kinds of holder. */
    enum Holder {
        COURIER,
        USER,
        /** Whoever can read a node's {@code admin.token}; the holder's id is the node's. */
        ADMINISTRATOR
    }

    /** A token. One with no expiry lasts until it is replaced. */
    record Token(
            String hash,
            Holder holder,
            String holderId,
            @Nullable Instant expiresAt) {}

    /**
     * Adds a courier's token and notes that the courier was seen.
     *
     * @param courier the record against which it authenticated
     * @return false, with nothing added, when the courier has since been disabled or its trust changed
     */
    boolean addForCourier(Token token, CourierRecord courier, AuditEvent event);

    /** Makes this the holder's only token. */
    void replace(Token token, AuditEvent event);

    Optional<Token> find(String hash);

    void deleteExpired(Instant now);
}
