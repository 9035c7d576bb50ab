package dev.assay.ports.out.acme;

import dev.assay.domain.acme.AcmeAccount;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The accounts that operators give to ACME clients. */
public interface AcmeAccountStore {
    /** Refuses a name that is taken. */
    void add(AcmeAccount account, AuditEvent event);

    Optional<AcmeAccount> find(UUID id);

    Optional<AcmeAccount> findByName(String name);

    /** By name. */
    Page<AcmeAccount> list(PageRequest page);

    /**
     * Changes an account as it stands at that moment.
     *
     * @param change may be called more than once
     * @param eventOf describes the result
     */
    AcmeAccount update(UUID id, UnaryOperator<AcmeAccount> change, Function<AcmeAccount, AuditEvent> eventOf);

    /** Deletes its registrations too. */
    void delete(UUID id, AuditEvent event);
}
