package dev.assay.ports.in.courier;

import dev.assay.domain.access.Networks;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.courier.AuthMethod;
import dev.assay.domain.courier.ClientSecretTrust;
import dev.assay.domain.courier.CourierRecord;
import dev.assay.domain.courier.Pins;
import dev.assay.domain.courier.Trust;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.settings.Setting;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import dev.assay.domain.text.Uuids;
import dev.assay.ports.in.settings.ManageSettings;
import dev.assay.ports.out.store.CourierStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Registers and changes couriers. A courier is named by its name or its UUID. */
public final class ManageCouriers {
    /** How long a rotated secret goes on working, unless another time is asked for. */
    public static final int USUAL_OVERLAP_HOURS = 24;

    private static final String SECRET_PREFIX = "assay_secret_";
    private static final Duration MAX_OVERLAP = Duration.ofDays(90);

    private final CourierStore store;
    private final TrustReader trusts;
    private final ManageSettings settings;
    private final Clock clock;
    private final SecureRandom random;

    /** A courier with the secret that was just made for it, which is never shown again. */
    public record Registered(
            CourierRecord courier, @Nullable Secret secret) {}

    public ManageCouriers(
            CourierStore store, TrustReader trusts, ManageSettings settings, Clock clock, SecureRandom random) {
        this.store = store;
        this.trusts = trusts;
        this.settings = settings;
        this.clock = clock;
        this.random = random;
    }

    public Registered add(Requester caller, String name, CourierChanges wanted) {
        caller.require(Permission.MANAGE_PKI);
        if (Uuids.parse(name).isPresent()) {
            throw new InvalidInputException("a courier's name must not look like a UUID");
        }
        Grants grants = wanted.grants();
        if (grants == null) {
            throw new InvalidInputException("grants is required");
        }
        Secret secret = Secret.generate(SECRET_PREFIX, random);
        Trust trust =
                newTrust(Objects.requireNonNullElse(wanted.method(), AuthMethod.CLIENT_SECRET), wanted.pins(), secret);
        Networks sources = Objects.requireNonNullElse(wanted.sources(), Networks.NONE);
        boolean enabled = Objects.requireNonNullElse(wanted.enabled(), true);
        CourierRecord courier =
                new CourierRecord(UUID.randomUUID(), name, grants, trust, sources, enabled, clock.instant(), null);
        CourierChanges settled =
                new CourierChanges(grants, trust.method(), trust.pins(), wanted.sources(), wanted.enabled());
        store.add(courier, event(caller, "courier.added", courier, settled.toString()));
        return registered(courier, secret);
    }

    /** Changing whom a courier trusts ends its tokens. A change to {@code client_secret} makes a secret. */
    public Registered update(Requester caller, String reference, CourierChanges changes) {
        CourierRecord courier = show(caller, reference);
        Secret secret = Secret.generate(SECRET_PREFIX, random);
        Trust trust = changedTrust(courier.trust(), changes, secret);
        CourierRecord updated = store.update(
                courier.id(),
                present -> {
                    if (trust != null && !present.trust().equals(courier.trust())) {
                        throw RefusedException.conflict("someone else changed the courier just now; try again");
                    }
                    return present.withGrants(Objects.requireNonNullElse(changes.grants(), present.grants()))
                            .withTrust(Objects.requireNonNullElse(trust, present.trust()))
                            .withSources(Objects.requireNonNullElse(changes.sources(), present.sources()))
                            .withEnabled(Objects.requireNonNullElse(changes.enabled(), present.enabled()));
                },
                event(caller, "courier.updated", courier, changes.toString()));
        return registered(updated, secret);
    }

    /** Makes a new secret. The old one keeps working for the overlap, so that hosts can be updated in time. */
    public Registered rotateSecret(Requester caller, String reference, Duration overlap) {
        CourierRecord courier = show(caller, reference);
        if (overlap.isNegative() || overlap.compareTo(MAX_OVERLAP) > 0) {
            throw new InvalidInputException("the overlap must be from 0 to " + MAX_OVERLAP.toHours() + " hours");
        }
        Secret secret = Secret.generate(SECRET_PREFIX, random);
        Instant overlapEnd = clock.instant().plus(overlap);
        CourierRecord rotated = store.update(
                courier.id(),
                present -> present.withTrust(secretOf(present).rotatedTo(secret, overlapEnd)),
                event(caller, "courier.secret_rotated", courier, "the old secret works until " + overlapEnd));
        return new Registered(rotated, secret);
    }

    /** Its orders and certificates stay on record. */
    public void delete(Requester caller, String reference) {
        CourierRecord courier = show(caller, reference);
        store.delete(courier.id(), event(caller, "courier.deleted", courier, ""));
    }

    public CourierRecord show(Requester caller, String reference) {
        caller.require(Permission.MANAGE_PKI);
        return Uuids.parse(reference)
                .flatMap(store::find)
                .or(() -> store.findByName(reference))
                .orElseThrow(() -> RefusedException.notFound("courier", reference));
    }

    public Page<CourierRecord> list(Requester caller, PageRequest page) {
        caller.require(Permission.MANAGE_PKI);
        return store.list(page);
    }

    /** Null when the changes leave it as it is. */
    private @Nullable Trust changedTrust(Trust present, CourierChanges changes, Secret secret) {
        AuthMethod method = Objects.requireNonNullElse(changes.method(), present.method());
        if (method != present.method()) {
            return newTrust(method, changes.pins(), secret);
        }
        if (method == AuthMethod.CLIENT_SECRET) {
            changes.pins().allowOnly(method);
            return null;
        }
        return changes.pins().values().isEmpty()
                ? null
                : trusts.read(method, changes.pins().over(present.pins()), secret);
    }

    private Trust newTrust(AuthMethod method, Pins pins, Secret secret) {
        Optional<Setting> forbidding = settings.current().forbidding(method);
        if (forbidding.isPresent()) {
            throw RefusedException.conflict(
                    "the method %s is turned off; choose another, or run 'assay settings set %s on'"
                            .formatted(method, forbidding.get()));
        }
        return trusts.read(method, pins, secret);
    }

    /** With the secret only if it became the courier's. */
    private static Registered registered(CourierRecord courier, Secret secret) {
        boolean taken = courier.trust() instanceof ClientSecretTrust trust && secret.matches(trust.secretHash());
        return new Registered(courier, taken ? secret : null);
    }

    private static ClientSecretTrust secretOf(CourierRecord courier) {
        if (courier.trust() instanceof ClientSecretTrust trust) {
            return trust;
        }
        throw RefusedException.conflict("courier %s uses %s and has no secret"
                .formatted(courier.name(), courier.trust().method()));
    }

    private AuditEvent event(Requester caller, String action, CourierRecord courier, String detail) {
        return AuditEvent.of(clock.instant(), caller.party(), action, courier.name(), detail);
    }
}
