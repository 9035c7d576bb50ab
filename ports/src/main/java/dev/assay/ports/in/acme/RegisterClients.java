package dev.assay.ports.in.acme;

import dev.assay.domain.acme.AccountKey;
import dev.assay.domain.acme.AcmeAccount;
import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.ChallengeSettings;
import dev.assay.domain.acme.Contacts;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.acme.Registration;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.order.Order;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Uuids;
import dev.assay.ports.in.certificate.CompromisedKeys;
import dev.assay.ports.in.order.GateSettings;
import dev.assay.ports.out.acme.AcmeAccountStore;
import dev.assay.ports.out.acme.RegistrationStore;
import dev.assay.ports.out.pki.Sealer;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Registers ACME clients, recognises them, and makes the changes that they ask for (RFC 8555, section 7.3). */
public final class RegisterClients {
    private final RegistrationStore store;
    private final AcmeAccountStore accounts;
    private final GateSettings gate;
    private final CompromisedKeys compromised;
    private final ChallengeSettings settings;
    private final Sealer sealer;
    private final Clock clock;
    private final SecureRandom random;

    /**
     * An external account binding that a client sent.
     *
     * @param isSignedWith whether a MAC key is the one that signed it
     */
    public record Binding(String keyId, Predicate<Bytes> isSignedWith) {}

    /** A client, and whether this request registered it. */
    public record Result(AcmeClient client, boolean created) {}

    public RegisterClients(
            RegistrationStore store,
            AcmeAccountStore accounts,
            GateSettings gate,
            CompromisedKeys compromised,
            ChallengeSettings settings,
            Sealer sealer,
            Clock clock,
            SecureRandom random) {
        this.store = store;
        this.accounts = accounts;
        this.gate = gate;
        this.compromised = compromised;
        this.settings = settings;
        this.sealer = sealer;
        this.clock = clock;
        this.random = random;
    }

    /** The client with that id, if it may still act. */
    public AcmeClient identify(UUID id) {
        return admitted(store.find(id)
                .orElseThrow(() -> ProblemType.ACCOUNT_DOES_NOT_EXIST.because("there is no account " + id)));
    }

    /** The client that has the key, if any; one that may no longer act is refused. */
    public Optional<AcmeClient> existing(AccountKey key) {
        return store.findByThumbprint(key.thumbprint()).map(this::admitted);
    }

    /** Registers a key that {@link #existing} does not know. If a twin got in first, the answer is that one. */
    public Result register(AccountKey key, SubjectKey material, List<String> contacts, @Nullable Binding binding) {
        if (binding == null && !settings.openRegistration()) {
            throw ProblemType.EXTERNAL_ACCOUNT_REQUIRED.because("registration needs an external account binding; "
                    + AcmeAccount.HOW_TO_BIND + ", or sets challenges.open_registration");
        }
        AcmeAccount account = binding == null ? null : boundBy(binding);
        requireSound(material);
        Instant now = clock.instant();
        AcmeClient client = new AcmeClient(
                new Registration(
                        Order.newId(now, random),
                        account == null ? null : account.id(),
                        key,
                        Contacts.checked(contacts, gate.names().get()),
                        true,
                        now),
                account);
        try {
            store.add(client.registration(), event(client, "added", "key " + key.thumbprint() + ", " + contacts));
            return new Result(client, true);
        } catch (RefusedException e) {
            return new Result(existing(key).orElseThrow(() -> e), false);
        }
    }

    public Registration changeContacts(AcmeClient client, List<String> contacts) {
        Contacts.checked(contacts, gate.names().get());
        return change(client, present -> present.withContacts(contacts), "updated", "contacts " + contacts);
    }

    public Registration deactivate(AcmeClient client) {
        return change(client, Registration::deactivated, "deactivated", "");
    }

    /**
     * Replaces the client's key, unless the new one is taken.
     *
     * @return the registration that has the key already, with nothing changed
     */
    public Optional<UUID> changeKey(AcmeClient client, AccountKey key, SubjectKey material) {
        requireSound(material);
        Supplier<Optional<UUID>> holder =
                () -> store.findByThumbprint(key.thumbprint()).map(AcmeClient::id);
        Optional<UUID> taken = holder.get();
        if (taken.isPresent()) {
            return taken;
        }
        try {
            change(client, present -> present.withKey(key), "key_changed", "key " + key.thumbprint());
            return Optional.empty();
        } catch (RefusedException e) {
            if (e.reason() != RefusedException.Reason.CONFLICT) {
                throw e;
            }
            return Optional.of(holder.get().orElseThrow(() -> e));
        }
    }

    /** Refused if the key that signed the request has meanwhile been replaced or deactivated. */
    private Registration change(AcmeClient client, UnaryOperator<Registration> change, String action, String detail) {
        return store.update(
                client.id(),
                present -> {
                    if (!present.active()
                            || !present.key().equals(client.registration().key())) {
                        throw lockedOut("the account's key was replaced or deactivated while this request waited");
                    }
                    return change.apply(present);
                },
                event(client, action, detail));
    }

    private void requireSound(SubjectKey key) {
        String weakness = gate.keys().weakness(key);
        if (weakness != null) {
            throw ProblemType.BAD_PUBLIC_KEY.because("the account key is weak: " + weakness);
        }
        if (compromised.check(key).isPresent()) {
            throw ProblemType.BAD_PUBLIC_KEY.because("the account key was reported as compromised; make a new key");
        }
    }

    private AcmeAccount boundBy(Binding binding) {
        return Uuids.parse(binding.keyId())
                .flatMap(accounts::find)
                .filter(account -> binding.isSignedWith()
                        .test(sealer.open(account.sealedKey(), AcmeAccount.sealContext(account.id()))))
                .filter(AcmeAccount::enabled)
                .orElseThrow(() -> lockedOut(
                        "the external account binding's key id or HMAC key is wrong, or its account is disabled"));
    }

    private AcmeClient admitted(AcmeClient client) {
        String why = client.lockOut(settings, compromised::includes);
        if (why != null) {
            throw lockedOut(why);
        }
        return client;
    }

    private static RefusedException lockedOut(String why) {
        return new RefusedException(RefusedException.Reason.UNAUTHENTICATED, why);
    }

    private AuditEvent event(AcmeClient client, String action, String detail) {
        return AuditEvent.of(
                clock.instant(),
                client.party(),
                "acme_registration." + action,
                client.id().toString(),
                detail);
    }
}
