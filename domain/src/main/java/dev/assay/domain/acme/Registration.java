package dev.assay.domain.acme;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One client's key on record: the account object of RFC 8555, section 7.1.2.
 *
 * @param accountId the {@link AcmeAccount} that it is bound to; null after open registration
 * @param active false once it is deactivated, which is final
 */
public record Registration(
        UUID id, @Nullable UUID accountId, AccountKey key, List<String> contacts, boolean active, Instant createdAt) {

    public Registration {
        contacts = List.copyOf(contacts);
    }

    public AcmeStatus status() {
        return active ? AcmeStatus.VALID : AcmeStatus.DEACTIVATED;
    }

    public Registration withKey(AccountKey other) {
        return new Registration(id, accountId, other, contacts, active, createdAt);
    }

    public Registration withContacts(List<String> others) {
        return new Registration(id, accountId, key, others, active, createdAt);
    }

    public Registration deactivated() {
        return new Registration(id, accountId, key, contacts, false, createdAt);
    }
}
