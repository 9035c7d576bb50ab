package dev.assay.ports.in.authority;

import dev.assay.domain.access.Party;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.CertificateAuthority;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.IssuerKey;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.store.RevocationStore;
import dev.assay.ports.out.store.RevokedKeyStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Revokes a CA's keys, and then all that they issued: most verifiers ask about no certificate but the leaf. */
public final class RevokeAuthority {

    private static final int BATCH = 200;

    /** By then, every order that was being signed when the key was revoked is stored or has failed. */
    private static final Duration SETTLED_AFTER = Duration.ofMinutes(5);

    private final ManageAuthorities manage;
    private final Authorities authorities;
    private final RevokedKeyStore keys;
    private final RevocationStore certificates;
    private final Clock clock;

    public RevokeAuthority(
            ManageAuthorities manage,
            Authorities authorities,
            RevokedKeyStore keys,
            RevocationStore certificates,
            Clock clock) {
        this.manage = manage;
        this.authorities = authorities;
        this.keys = keys;
        this.certificates = certificates;
        this.clock = clock;
    }

    /** Revokes one key of the CA or, when none is named, its present key and all its retired ones. */
    public ManageAuthorities.Described revoke(
            Requester caller, String id, @Nullable String keyId, RevocationReason reason) {
        caller.require(Permission.MANAGE_PKI);
        List<String> named = chosen(manage.show(caller, id), keyId);
        Keyring keyring = authorities.current();
        List<String> falling = keyring.hierarchy().restingOn(named);
        requireSpared(keyring, falling);
        Set<String> banned = named.stream()
                .filter(key -> reason == RevocationReason.KEY_COMPROMISE)
                .map(key -> keyring.hierarchy().publicKeyOf(key).fingerprint())
                .collect(Collectors.toSet());
        Instant now = clock.instant();
        AuditEvent event =
                AuditEvent.of(now, caller.party(), "ca.revoked", id, reason + "; keys " + String.join(", ", falling));
        if (!keys.revoke(falling, new Revocation(now, reason), banned, event)) {
            throw RefusedException.conflict(
                    (keyId == null ? "" : "the key " + keyId + " of ") + "the CA " + id + " is already revoked");
        }
        return manage.show(caller, id);
    }

    /** Revokes what the revoked keys issued. It may be cut short, or run on several nodes at once. */
    public void sweepDue() {
        Instant now = clock.instant();
        keys.dueSweeps(now).forEach((issuerId, revocation) -> {
            sweep(issuerId, now);
            Instant settled = revocation.at().plus(SETTLED_AFTER);
            keys.sweepAgainAt(issuerId, now.isBefore(settled) ? settled : null);
        });
    }

    private void sweep(String issuerId, Instant now) {
        List<IssuedCertificate> batch = certificates.liveUnder(issuerId, now, null, BATCH);
        while (!batch.isEmpty()) {
            Serial last = batch.get(batch.size() - 1).serial();
            Instant at = clock.instant();
            String detail =
                    "%d, from %s to %s".formatted(batch.size(), batch.get(0).serial(), last);
            certificates.revokeAll(
                    batch,
                    new Revocation(at, RevocationReason.CESSATION_OF_OPERATION),
                    AuditEvent.of(at, Party.SERVER, "ca.certificates_revoked", issuerId, detail));
            batch = certificates.liveUnder(issuerId, now, last, BATCH);
        }
    }

    private static List<String> chosen(ManageAuthorities.Described ca, @Nullable String keyId) {
        List<String> all = Stream.concat(Stream.of(ca.key()), ca.retired().stream())
                .map(IssuerKey::id)
                .toList();
        if (keyId != null && !all.contains(keyId)) {
            throw new InvalidInputException("the CA %s has no key %s; it has %s"
                    .formatted(ca.authority().id(), Printable.quoted(keyId), String.join(", ", all)));
        }
        return keyId == null ? all : List.of(keyId);
    }

    /** The server must be left with a certificate of its own, and with a CA for the orders that name none. */
    private static void requireSpared(Keyring keyring, List<String> falling) {
        for (CertificateAuthority authority : keyring.authorities()) {
            boolean founding = authority.equals(keyring.founding());
            if ((founding || authority.byDefault()) && falling.contains(authority.issuerId())) {
                throw RefusedException.conflict(
                        "the key %s signs for the CA %s, which %s; %s, and then revoke that key by its id"
                                .formatted(
                                        authority.issuerId(),
                                        authority.id(),
                                        founding ? "certifies the server itself" : "is the default",
                                        founding ? "rotate the CA" : "rotate the CA or make another the default"));
            }
        }
    }
}
