package dev.assay.ports.in.acme;

import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.acme.AcmeAccount;
import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.Registration;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Secret;
import dev.assay.domain.text.Uuids;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.out.acme.AcmeAccountStore;
import dev.assay.ports.out.acme.RegistrationStore;
import dev.assay.ports.out.pki.Sealer;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.Base64;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes and changes the accounts that ACME clients bind to. An account is named by its name or its key id. */
public final class ManageAcmeAccounts {
    private static final int KEY_BYTES = 32;

    private final AcmeAccountStore store;
    private final RegistrationStore registrations;
    private final Authorities authorities;
    private final Sealer sealer;
    private final Clock clock;
    private final SecureRandom random;

    /** An account with the MAC key that was just made for it, in base64url. It is never shown again. */
    public record Keyed(AcmeAccount account, Secret hmacKey) {}

    public ManageAcmeAccounts(
            AcmeAccountStore store,
            RegistrationStore registrations,
            Authorities authorities,
            Sealer sealer,
            Clock clock,
            SecureRandom random) {
        this.store = store;
        this.registrations = registrations;
        this.authorities = authorities;
        this.sealer = sealer;
        this.clock = clock;
        this.random = random;
    }

    public Keyed add(Requester caller, String name, AcmeAccount.Terms terms) {
        caller.require(Permission.MANAGE_PKI);
        requireCa(terms);
        UUID id = UUID.randomUUID();
        Secret key = newKey();
        AcmeAccount account = new AcmeAccount(id, name, terms, true, seal(key, id), clock.instant());
        store.add(account, event(caller, "acme_account.added", name, terms.toString()));
        return new Keyed(account, key);
    }

    /** Applies the change to the terms and, unless it is null, sets {@code enabled}. Open orders are held to both. */
    public AcmeAccount update(
            Requester caller, String reference, UnaryOperator<AcmeAccount.Terms> change, @Nullable Boolean enabled) {
        AcmeAccount account = show(caller, reference);
        AcmeAccount.Terms wanted = change.apply(account.terms());
        if (!wanted.options().equals(account.terms().options())) {
            requireCa(wanted);
        }
        return store.update(
                account.id(),
                present -> present.withTerms(change.apply(present.terms()))
                        .withEnabled(enabled == null ? present.enabled() : enabled),
                after -> event(
                        caller,
                        "acme_account.updated",
                        after.name(),
                        (after.enabled() ? "enabled, " : "disabled, ") + after.terms()));
    }

    /** Replaces the MAC key. Clients that have registered go on working: only registration uses it. */
    public Keyed rotateKey(Requester caller, String reference) {
        UUID id = show(caller, reference).id();
        Secret key = newKey();
        Bytes sealed = seal(key, id);
        return new Keyed(
                store.update(
                        id,
                        present -> present.withSealedKey(sealed),
                        after -> event(caller, "acme_account.key_rotated", after.name(), "")),
                key);
    }

    /** Its registrations go with it. Its orders and certificates stay on record. */
    public void delete(Requester caller, String reference) {
        AcmeAccount account = show(caller, reference);
        store.delete(account.id(), event(caller, "acme_account.deleted", account.name(), ""));
    }

    public AcmeAccount show(Requester caller, String reference) {
        caller.require(Permission.MANAGE_PKI);
        return Uuids.parse(reference)
                .flatMap(store::find)
                .or(() -> store.findByName(reference))
                .orElseThrow(() -> RefusedException.notFound("ACME account", reference));
    }

    public Page<AcmeAccount> list(Requester caller, PageRequest page) {
        caller.require(Permission.MANAGE_PKI);
        return store.list(page);
    }

    /** The clients of one account or, with no reference, all clients. */
    public Page<AcmeClient> registrations(Requester caller, @Nullable String reference, PageRequest page) {
        caller.require(Permission.MANAGE_PKI);
        return registrations.list(
                reference == null ? null : show(caller, reference).id(), page);
    }

    /** Locks one client out for good. */
    public AcmeClient deactivate(Requester caller, String registrationId) {
        caller.require(Permission.MANAGE_PKI);
        AcmeClient client = Uuids.parse(registrationId)
                .flatMap(registrations::find)
                .orElseThrow(() -> RefusedException.notFound("ACME registration", registrationId));
        AuditEvent event =
                event(caller, "acme_registration.deactivated", client.id().toString(), "");
        return new AcmeClient(registrations.update(client.id(), Registration::deactivated, event), client.account());
    }

    private void requireCa(AcmeAccount.Terms terms) {
        String ca = terms.options().certificateAuthority();
        if (ca != null && authorities.current().issuers().find(ca) == null) {
            throw new InvalidInputException("certificate_authority: there is no CA " + Printable.quoted(ca));
        }
    }

    /** A key that starts with a hyphen would read as an option on a client's command line. */
    private Secret newKey() {
        byte[] key = new byte[KEY_BYTES];
        String text;
        do {
            random.nextBytes(key);
            text = Base64.getUrlEncoder().withoutPadding().encodeToString(key);
        } while (text.startsWith("-"));
        return new Secret(text);
    }

    private Bytes seal(Secret key, UUID id) {
        return sealer.seal(Bytes.of(Base64.getUrlDecoder().decode(key.reveal())), AcmeAccount.sealContext(id));
    }

    private AuditEvent event(Requester caller, String action, String target, String detail) {
        return AuditEvent.of(clock.instant(), caller.party(), action, target, detail);
    }
}
