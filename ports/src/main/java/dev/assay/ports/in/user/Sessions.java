package dev.assay.ports.in.user;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.access.Party;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Secret;
import dev.assay.domain.user.Passwords;
import dev.assay.domain.user.UserRecord;
import dev.assay.ports.out.pki.PasswordHasher;
import dev.assay.ports.out.store.AuditLog;
import dev.assay.ports.out.store.SessionStore;
import dev.assay.ports.out.store.UserStore;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** Signs users in and out. A method that returns a secret has started the session that it stands for. */
public final class Sessions {
    /** How long a session lasts. */
    public static final Duration LIFE = Duration.ofHours(12);

    private final UserStore users;
    private final SessionStore store;
    private final PasswordHasher hasher;
    private final GuessLimit guesses;
    private final AuditLog audit;
    private final Clock clock;
    private final SecureRandom random;

    public Sessions(
            UserStore users,
            SessionStore store,
            PasswordHasher hasher,
            GuessLimit guesses,
            AuditLog audit,
            Clock clock,
            SecureRandom random) {
        this.users = users;
        this.store = store;
        this.hasher = hasher;
        this.guesses = guesses;
        this.audit = audit;
        this.clock = clock;
        this.random = random;
    }

    /** Every failure is the same refusal, and takes as long; the reason goes to the audit log. */
    public Secret signIn(String name, Secret password, String source) {
        UserRecord user = verified(UserRecord.cleanName(name), password, source);
        return open(user, requireNonNull(user.passwordHash()), source);
    }

    /** Whom the session stands for, with the role and grants that they have now. */
    public Optional<Requester> identify(Secret session) {
        return store.holder(SessionStore.Kind.SESSION, session.hash(), clock.instant())
                .map(UserRecord::asRequester);
    }

    public void signOut(Requester caller, Secret session) {
        store.close(session.hash(), event(caller.party(), "user.signed_out", ""));
    }

    /** The name of the user whose link this is. Looking does not spend it. */
    public String invitee(Secret link) {
        return holderOf(link).name();
    }

    /** Spends a one-time link on choosing a password. */
    public Secret redeem(Secret link, Secret password, String source) {
        UserRecord user = holderOf(link);
        String hash = hasher.hash(Passwords.checked(password));
        Secret session = newSession();
        if (!store.redeem(
                link.hash(), hash, ticket(session, user), event(user.party(), "user.link_used", "from " + source))) {
            throw spent();
        }
        guesses.forgive(user.name(), source);
        return session;
    }

    /** Ends all of the user's sessions, and starts a new one. */
    public Secret changePassword(Requester caller, Secret present, Secret wanted, String source) {
        Passwords.checked(wanted);
        UserRecord user = verified(caller.party().name(), present, source);
        String hash = hasher.hash(wanted);
        users.setPassword(user.id(), hash, event(user.party(), "user.password_changed", "from " + source));
        return open(user, hash, source);
    }

    public void prune() {
        store.deleteExpired(clock.instant());
        guesses.prune();
    }

    private UserRecord verified(String name, Secret password, String source) {
        guesses.spend(name, source);
        UserRecord user = users.findByName(name).orElse(null);
        boolean right = hasher.matches(password, user == null ? null : user.passwordHash());
        if (user == null) {
            // What was typed stays out of the log: it may be a password in the wrong field.
            throw failure("unknown", source, "no user has this name");
        }
        if (!right || !user.enabled()) {
            throw failure(user.name(), source, right ? "the user is disabled" : "wrong password");
        }
        guesses.forgive(name, source);
        return user;
    }

    private Secret open(UserRecord user, String passwordHash, String source) {
        Secret session = newSession();
        if (!store.open(ticket(session, user), passwordHash, event(user.party(), "user.signed_in", "from " + source))) {
            throw failure(user.name(), source, "the user changed while signing in");
        }
        return session;
    }

    private UserRecord holderOf(Secret link) {
        return store.holder(SessionStore.Kind.LINK, link.hash(), clock.instant())
                .orElseThrow(Sessions::spent);
    }

    private Secret newSession() {
        return Secret.generate("assay_session_", random);
    }

    private SessionStore.Ticket ticket(Secret session, UserRecord user) {
        return new SessionStore.Ticket(
                session.hash(), user.id(), clock.instant().plus(LIFE));
    }

    private AuditEvent event(Party user, String action, String detail) {
        return AuditEvent.of(clock.instant(), user, action, user.name(), detail);
    }

    private RefusedException failure(String name, String source, String reason) {
        audit.append(new AuditEvent(clock.instant(), source, "user.sign_in_failed", name, reason));
        return new RefusedException(RefusedException.Reason.UNAUTHENTICATED, "wrong name or password");
    }

    private static RefusedException spent() {
        return new RefusedException(
                RefusedException.Reason.NOT_FOUND,
                "this link was already used, or has expired; 'assay user link NAME' prints a new one");
    }
}
