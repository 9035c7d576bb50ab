package dev.assay.ports.in.certificate;

import dev.assay.domain.access.Party;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.out.store.CertificateStore;
import java.time.Clock;
import java.time.Instant;

/** Revokes a certificate, for its requester or for someone who manages the PKI. */
public final class RevokeCertificate {
    private final CertificateStore store;
    private final FindCertificates certificates;
    private final Clock clock;

    public RevokeCertificate(CertificateStore store, FindCertificates certificates, Clock clock) {
        this.store = store;
        this.certificates = certificates;
        this.clock = clock;
    }

    public ChainedCertificate revoke(Requester caller, Serial serial, RevocationReason reason) {
        Party owner = certificates.show(caller, serial).certificate().requestedBy();
        if (!owner.key().equals(caller.party().key())) {
            caller.require(Permission.MANAGE_PKI);
        }
        Instant now = clock.instant();
        AuditEvent event = AuditEvent.of(now, caller.party(), "certificate.revoked", serial.hex(), reason.toString());
        if (!store.revoke(serial, new Revocation(now, reason), event)) {
            throw RefusedException.conflict("certificate " + serial + " is already revoked");
        }
        return certificates.show(caller, serial);
    }
}
