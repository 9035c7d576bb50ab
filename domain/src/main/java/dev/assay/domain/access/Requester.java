package dev.assay.domain.access;

import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.grant.Grants;
import org.jspecify.annotations.Nullable;

/** An authenticated caller. */
public record Requester(Party party, Role role, Grants grants) {
    /** The holder of a data directory's {@code admin.token}. */
    public static final Requester ADMINISTRATOR =
            new Requester(new Party(Party.Kind.USER, "admin", "admin"), Role.SUPER_ADMIN, Grants.ALL);

    public boolean may(Permission permission) {
        return role.has(permission);
    }

    /** Refuses unless the caller has the permission. */
    public void require(Permission permission) {
        if (!may(permission)) {
            throw new RefusedException(RefusedException.Reason.FORBIDDEN, party + " may not " + permission.activity());
        }
    }

    /** Whether the caller may see a record that belongs to the owner. */
    public boolean maySee(Party owner) {
        return may(Permission.OVERSEE) || owner.key().equals(party.key());
    }

    /** The key of the one party whose records the caller may list, or null when it may list everyone's. */
    public @Nullable String visibleOwner() {
        return may(Permission.OVERSEE) ? null : party.key();
    }
}
