package dev.assay.ports.out.acme;

import dev.assay.domain.acme.AcmeOrder;
import dev.assay.domain.certificate.Serial;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** ACME orders, each with its authorizations. */
public interface AcmeOrderStore {
    /**
     * Stores a new order. It is refused as a conflict when another replaces the same certificate.
     *
     * @param keepUntil from when it may be pruned
     * @param supplanted an order that gives up its claim to replace that certificate
     */
    void add(AcmeOrder order, Instant keepUntil, @Nullable UUID supplanted);

    Optional<AcmeOrder> find(UUID id);

    /** The order that has the claim to replace the certificate. */
    Optional<AcmeOrder> findReplacing(Serial serial);

    /** The registration's orders that have not expired, newest first. */
    Page<AcmeOrder> list(UUID registrationId, Instant now, PageRequest page);

    /**
     * Changes an order's authorizations as they stand at that moment.
     *
     * @param change may be called more than once
     */
    AcmeOrder update(UUID id, UnaryOperator<AcmeOrder> change);

    /** Notes the ordinary order that it was finalized as. */
    void link(UUID id, UUID placedId);

    /** Deletes the orders that need no longer be kept. */
    void prune(Instant now);
}
