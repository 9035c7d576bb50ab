package dev.assay.domain.user;

import dev.assay.domain.access.Party;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.access.Role;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Handles;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A local user.
 *
 * @param passwordHash null until a password is chosen
 * @param tokenExpiresAt when the user's API token ends; null when there is none
 */
public record UserRecord(
        UUID id,
        String name,
        Role role,
        Grants grants,
        boolean enabled,
        @Nullable String passwordHash,
        Instant createdAt,
        @Nullable Instant lastSignIn,
        @Nullable Instant tokenExpiresAt) {

    public UserRecord {
        name = cleanName(Handles.checked("user name", name));
    }

    /** Names ignore case, since phones capitalise what is typed. */
    public static String cleanName(String typed) {
        return Ascii.fold(typed.strip());
    }

    public Party party() {
        return new Party(Party.Kind.USER, id.toString(), name);
    }

    /** Whoever manages the PKI could give a courier any grant, and so is granted every name. */
    public Requester asRequester() {
        return new Requester(party(), role, role.has(Permission.MANAGE_PKI) ? Grants.ALL : grants);
    }

    @Override
    public String toString() {
        return party().toString();
    }
}
