package dev.assay.ports.out.store;

import dev.assay.domain.access.Role;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.user.UserRecord;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Local users. */
public interface UserStore {
    /** What to change of a user; a null leaves the present value. */
    record Changes(
            @Nullable Role role,
            @Nullable Grants grants,
            @Nullable Boolean enabled) {}

    /** Refuses a name that is taken. */
    void add(UserRecord user, AuditEvent event);

    Optional<UserRecord> find(UUID id);

    Optional<UserRecord> findByName(String name);

    /** By name. */
    Page<UserRecord> list(PageRequest page);

    /** Disabling a user ends their sessions, link and API token. */
    void update(UUID id, Changes changes, AuditEvent event);

    /** Ends the user's sessions and link. */
    void setPassword(UUID id, String passwordHash, AuditEvent event);

    void deleteToken(UUID id, AuditEvent event);

    void delete(UUID id, AuditEvent event);
}
