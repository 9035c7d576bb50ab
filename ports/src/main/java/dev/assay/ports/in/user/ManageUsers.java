package dev.assay.ports.in.user;

import dev.assay.domain.access.Party;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.access.Role;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import dev.assay.domain.user.Passwords;
import dev.assay.domain.user.UserRecord;
import dev.assay.ports.out.pki.PasswordHasher;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import dev.assay.ports.out.store.SessionStore;
import dev.assay.ports.out.store.TokenStore;
import dev.assay.ports.out.store.UserStore;
import java.net.URI;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds and changes local users, and gives them one-time links and API tokens. */
public final class ManageUsers {
    /** The user that a first start makes. */
    public static final String FIRST_USER = "admin";

    public static final int TOKEN_DAYS = 90;
    private static final int MAX_TOKEN_DAYS = 3650;
    private static final Duration LINK_LIFE = Duration.ofHours(24);

    private final UserStore users;
    private final SessionStore sessions;
    private final TokenStore tokens;
    private final PasswordHasher hasher;
    private final URI serverUrl;
    private final Clock clock;
    private final SecureRandom random;

    /** A link or token that was just made, and is never shown again. */
    public record Credential(Secret secret, Instant expiresAt) {}

    public ManageUsers(
            UserStore users,
            SessionStore sessions,
            TokenStore tokens,
            PasswordHasher hasher,
            URI serverUrl,
            Clock clock,
            SecureRandom random) {
        this.users = users;
        this.sessions = sessions;
        this.tokens = tokens;
        this.hasher = hasher;
        this.serverUrl = serverUrl;
        this.clock = clock;
        this.random = random;
    }

    /** On a server with no users, makes a super admin and returns their link. */
    public Optional<Credential> welcome() {
        if (!users.list(new PageRequest(null, 1)).items().isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(link(Party.SERVER, add(Party.SERVER, FIRST_USER, Role.SUPER_ADMIN, Grants.NONE, null)));
        } catch (RefusedException e) {
            if (e.reason() != RefusedException.Reason.CONFLICT) {
                throw e;
            }
            // Another node was first, and shows the link.
            return Optional.empty();
        }
    }

    /** A user with no password signs in through a {@link #link}. */
    public UserRecord add(Requester caller, String name, Role role, Grants grants, @Nullable Secret password) {
        caller.require(Permission.ADMINISTER);
        return add(
                caller.party(), name, role, grants, password == null ? null : hasher.hash(Passwords.checked(password)));
    }

    /** Users may see themselves. */
    public UserRecord show(Requester caller, String name) {
        Optional<UserRecord> user = users.findByName(UserRecord.cleanName(name));
        if (user.isEmpty() || !isSelf(caller, user.get())) {
            caller.require(Permission.ADMINISTER);
        }
        return user.orElseThrow(() -> RefusedException.notFound("user", name));
    }

    public Page<UserRecord> list(Requester caller, PageRequest page) {
        caller.require(Permission.ADMINISTER);
        return users.list(page);
    }

    /** It takes effect at once, also in open sessions. */
    public UserRecord update(Requester caller, String name, UserStore.Changes changes) {
        caller.require(Permission.ADMINISTER);
        UserRecord user = show(caller, name);
        Role role = changes.role();
        Grants grants = changes.grants();
        Boolean enabled = changes.enabled();
        if ((role != null && role != user.role()) || (enabled != null && !enabled)) {
            refuseSelf(caller, user);
        }
        String detail = Stream.of(
                        role == null ? "" : "role " + role,
                        grants == null ? "" : "grants " + grants.entries(),
                        enabled == null ? "" : enabled ? "enabled" : "disabled")
                .filter(change -> !change.isEmpty())
                .collect(Collectors.joining(", "));
        users.update(user.id(), changes, event(caller.party(), "user.updated", user, detail));
        return show(caller, name);
    }

    /** Their orders and certificates stay on record. */
    public void delete(Requester caller, String name) {
        caller.require(Permission.ADMINISTER);
        UserRecord user = show(caller, name);
        refuseSelf(caller, user);
        users.delete(user.id(), event(caller.party(), "user.deleted", user, ""));
    }

    /** The address at which the user can, once, choose a password and sign in. An earlier link stops working. */
    public Credential link(Requester caller, String name) {
        caller.require(Permission.ADMINISTER);
        return link(caller.party(), enabled(show(caller, name)));
    }

    /** Makes the user's API token, in place of any other. Users may do this for themselves. */
    public Credential issueToken(Requester caller, String name, int days) {
        UserRecord user = enabled(show(caller, name));
        if (days < 1 || days > MAX_TOKEN_DAYS) {
            throw new InvalidInputException("days is %d; it must be from 1 to %d".formatted(days, MAX_TOKEN_DAYS));
        }
        Credential token = credential("assay_user_", Duration.ofDays(days));
        tokens.replace(
                new TokenStore.Token(
                        token.secret().hash(), TokenStore.Holder.USER, user.id().toString(), token.expiresAt()),
                event(caller.party(), "user.token_issued", user, "until " + token.expiresAt()));
        return token;
    }

    public void revokeToken(Requester caller, String name) {
        UserRecord user = show(caller, name);
        users.deleteToken(user.id(), event(caller.party(), "user.token_revoked", user, ""));
    }

    private UserRecord add(Party actor, String name, Role role, Grants grants, @Nullable String passwordHash) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        UserRecord user = new UserRecord(UUID.randomUUID(), name, role, grants, true, passwordHash, now, null, null);
        users.add(user, event(actor, "user.added", user, "role " + role + ", grants " + grants.entries()));
        return user;
    }

    private Credential link(Party actor, UserRecord user) {
        Credential link = credential("assay_link_", LINK_LIFE);
        sessions.replaceLink(
                new SessionStore.Ticket(link.secret().hash(), user.id(), link.expiresAt()),
                event(actor, "user.link_issued", user, "until " + link.expiresAt()));
        return new Credential(
                new Secret(serverUrl.resolve("/welcome?code=") + link.secret().reveal()), link.expiresAt());
    }

    private Credential credential(String prefix, Duration life) {
        return new Credential(
                Secret.generate(prefix, random), clock.instant().plus(life).truncatedTo(ChronoUnit.SECONDS));
    }

    private static UserRecord enabled(UserRecord user) {
        if (!user.enabled()) {
            throw RefusedException.conflict(user + " is disabled; enable them first");
        }
        return user;
    }

    private static boolean isSelf(Requester caller, UserRecord user) {
        return user.party().key().equals(caller.party().key());
    }

    private static void refuseSelf(Requester caller, UserRecord user) {
        if (isSelf(caller, user)) {
            throw RefusedException.conflict("you cannot demote, disable or delete yourself; ask another super admin");
        }
    }

    private AuditEvent event(Party actor, String action, UserRecord user, String detail) {
        return AuditEvent.of(clock.instant(), actor, action, user.name(), detail);
    }
}
