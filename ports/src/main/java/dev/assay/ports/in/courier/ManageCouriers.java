package dev.assay.ports.in.courier;

import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.courier.AuthMethod;
import dev.assay.domain.courier.ClientSecretTrust;
import dev.assay.domain.courier.CourierRecord;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import dev.assay.domain.text.Uuids;
import dev.assay.ports.out.store.CourierStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Registers and changes couriers. A courier is named by its name or its UUID. */
public final class ManageCouriers {
    private static final String SECRET_PREFIX = "assay_secret_";
    private static final Duration MAX_OVERLAP = Duration.ofDays(90);

    private final CourierStore store;
    private final Clock clock;
    private final SecureRandom random;

    /** A courier with the secret that was just made for it, which is never shown again. */
    public record Registered(
            CourierRecord courier, @Nullable Secret secret) {}

    public ManageCouriers(CourierStore store, Clock clock, SecureRandom random) {
        this.store = store;
        this.clock = clock;
        this.random = random;
    }

    public Registered add(Requester caller, String name, Grants grants, AuthMethod method) {
        caller.require(Permission.MANAGE_PKI);
        if (Uuids.parse(name).isPresent()) {
            throw new InvalidInputException("a courier's name must not look like a UUID");
        }
        Secret secret = Secret.generate(SECRET_PREFIX, random);
        CourierRecord courier = new CourierRecord(
                UUID.randomUUID(), name, grants, ClientSecretTrust.of(secret, random), true, clock.instant(), null);
        store.add(courier, event(caller, "courier.added", courier, method + ", grants " + grants.entries()));
        return new Registered(courier, secret);
    }

    /** Changes what is not null. */
    public CourierRecord update(
            Requester caller, String reference, @Nullable Grants grants, @Nullable Boolean enabled) {
        CourierRecord courier = show(caller, reference);
        List<String> changes = new ArrayList<>();
        if (grants != null) {
            changes.add("grants " + grants.entries());
        }
        if (enabled != null) {
            changes.add(enabled ? "enabled" : "disabled");
        }
        return store.update(
                courier.id(),
                present -> present.withGrants(grants == null ? present.grants() : grants)
                        .withEnabled(enabled == null ? present.enabled() : enabled),
                event(caller, "courier.updated", courier, String.join(", ", changes)));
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
