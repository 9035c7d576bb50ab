package dev.assay.ports.in.certificate;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.access.Party;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Serial;
import dev.assay.ports.in.authority.Upstreams;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.UpstreamStore;
import java.time.Clock;
import java.time.Duration;

/** Tells upstream CAs of the revocations of their certificates, until they accept or the certificate expires. */
public final class ForwardRevocations {
    private static final int BATCH = 20;
    private static final Duration RETRY_STEP = Duration.ofMinutes(1);
    private static final int MOST_STEPS = 60;

    private final UpstreamStore store;
    private final CertificateStore certificates;
    private final Upstreams upstreams;
    private final Clock clock;

    public ForwardRevocations(UpstreamStore store, CertificateStore certificates, Upstreams upstreams, Clock clock) {
        this.store = store;
        this.certificates = certificates;
        this.upstreams = upstreams;
        this.clock = clock;
    }

    /** Stops at the first that fails, which is then the last in line. */
    public void forwardDue() {
        for (UpstreamStore.Unsent unsent : store.dueRevocations(clock.instant(), BATCH)) {
            Duration wait = RETRY_STEP.multipliedBy(Math.min(unsent.attempts() + 1, MOST_STEPS));
            if (store.claim(unsent, clock.instant().plus(wait))) {
                forward(certificates.find(unsent.serial()).orElseThrow());
            }
        }
    }

    private void forward(IssuedCertificate certificate) {
        String action = "certificate.expired_unrevoked_upstream";
        if (certificate.validity().notAfter().isAfter(clock.instant())) {
            upstreams
                    .require(certificate.caId())
                    .revoke(
                            certificate.der(),
                            requireNonNull(certificate.revocation()).reason());
            action = "certificate.revoked_upstream";
        }
        Serial serial = certificate.serial();
        store.settle(serial, AuditEvent.of(clock.instant(), Party.SERVER, action, serial.hex(), certificate.caId()));
    }
}
