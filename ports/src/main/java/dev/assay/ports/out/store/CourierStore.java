package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.courier.CourierRecord;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** Registered couriers. */
public interface CourierStore {

    /** Refuses a name that is taken. */
    void add(CourierRecord courier, AuditEvent event);

    Optional<CourierRecord> find(UUID id);

    Optional<CourierRecord> findByName(String name);

    /** By name. */
    Page<CourierRecord> list(PageRequest page);

    /**
     * Changes a courier as it stands at that moment. Disabling it, or changing whom it trusts, ends its tokens.
     *
     * @param change may be called more than once
     */
    CourierRecord update(UUID id, UnaryOperator<CourierRecord> change, AuditEvent event);

    void delete(UUID id, AuditEvent event);
}
