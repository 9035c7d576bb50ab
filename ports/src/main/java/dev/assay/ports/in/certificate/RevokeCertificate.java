package dev.assay.ports.in.certificate;

import dev.assay.domain.access.Party;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.out.store.RevocationStore;
import java.time.Clock;
import java.time.Instant;

/** Revokes a certificate, for its requester, the holder of its key, or someone who manages the PKI. */
public final class RevokeCertificate {
    private final RevocationStore revocations;
    private final FindCertificates certificates;
    private final Clock clock;

    public RevokeCertificate(RevocationStore revocations, FindCertificates certificates, Clock clock) {
        this.revocations = revocations;
        this.certificates = certificates;
        this.clock = clock;
    }

    /**
     * Revokes on the caller's word. A CSR can be copied, so having ordered a certificate does not prove that its key
     * is one's own: a requester's claim of compromise bans the key, but leaves its other certificates alone.
     */
    public ChainedCertificate revoke(Requester caller, Serial serial, RevocationReason reason) {
        IssuedCertificate certificate = certificates.show(caller, serial).certificate();
        if (!certificate.requestedBy().key().equals(caller.party().key())) {
            caller.require(Permission.MANAGE_PKI);
        }
        return revoke(certificate, reason, caller.party().toString(), caller.may(Permission.MANAGE_PKI));
    }

    /** Revokes for a party whose right to do so the front door has checked, and who has not shown the key. */
    public ChainedCertificate revokeFor(Party entitled, Serial serial, RevocationReason reason) {
        return revoke(find(serial).certificate(), reason, entitled.toString(), /* speaksForKey= */ false);
    }

    /** Revokes for someone who has just proved, by a signature, to hold the certificate's private key. */
    public ChainedCertificate revokeForKeyHolder(Serial serial, RevocationReason reason) {
        return revoke(find(serial).certificate(), reason, "the holder of the key", /* speaksForKey= */ true);
    }

    private ChainedCertificate revoke(
            IssuedCertificate certificate, RevocationReason reason, String actor, boolean speaksForKey) {
        boolean changed = store(certificate, reason, actor);
        // Also when nothing changed, so that asking again finishes what a crash cut short.
        if (reason == RevocationReason.KEY_COMPROMISE && speaksForKey) {
            for (Serial other : revocations.certifying(certificate.keyFingerprint(), clock.instant())) {
                changed |= store(find(other).certificate(), reason, actor);
            }
        }
        if (!changed) {
            throw RefusedException.conflict("certificate " + certificate.serial() + " is already revoked");
        }
        return find(certificate.serial());
    }

    private boolean store(IssuedCertificate certificate, RevocationReason reason, String actor) {
        Instant now = clock.instant();
        AuditEvent event = new AuditEvent(
                now, actor, "certificate.revoked", certificate.serial().hex(), reason.toString());
        return revocations.revoke(certificate, new Revocation(now, reason), event);
    }

    private ChainedCertificate find(Serial serial) {
        return certificates.show(Requester.ADMINISTRATOR, serial);
    }
}
