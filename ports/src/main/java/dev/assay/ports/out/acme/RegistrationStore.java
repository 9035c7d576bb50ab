package dev.assay.ports.out.acme;

import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.Registration;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The clients that have registered. No two have the same key: a second use is refused as a conflict. */
public interface RegistrationStore {
    void add(Registration registration, AuditEvent event);

    Optional<AcmeClient> find(UUID id);

    Optional<AcmeClient> findByThumbprint(String thumbprint);

    /** Newest first; with no account id, all of them. */
    Page<AcmeClient> list(@Nullable UUID accountId, PageRequest page);

    /**
     * Changes a registration as it stands at that moment.
     *
     * @param change may be called more than once
     */
    Registration update(UUID id, UnaryOperator<Registration> change, AuditEvent event);
}
