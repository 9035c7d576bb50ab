package dev.assay.ports.in.certificate;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.access.Party;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Serial;
import dev.assay.ports.in.alert.RaiseAlert;
import dev.assay.ports.in.authority.Upstreams;
import dev.assay.ports.out.peer.PeerException;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.UpstreamStore;
import java.time.Clock;
import java.time.Duration;

/** Tells upstream CAs of the revocations of their certificates, until they accept or the certificate expires. */
public final class ForwardRevocations {
    /** The kind of alert for a certificate that should be revoked at its CA, and may not be. */
    public static final String ALERT = "unrevoked_upstream";

    private static final int ATTEMPTS_BEFORE_ALERT = 5;
    private static final int BATCH = 20;
    private static final Duration RETRY_STEP = Duration.ofMinutes(1);
    private static final int MOST_STEPS = 60;

    private final UpstreamStore store;
    private final CertificateStore certificates;
    private final Upstreams upstreams;
    private final RaiseAlert alerts;
    private final Clock clock;

    public ForwardRevocations(
            UpstreamStore store, CertificateStore certificates, Upstreams upstreams, RaiseAlert alerts, Clock clock) {
        this.store = store;
        this.certificates = certificates;
        this.upstreams = upstreams;
        this.alerts = alerts;
        this.clock = clock;
    }

    /** Stops at the first that fails, which is then the last in line. */
    public void forwardDue() {
        for (UpstreamStore.Unsent unsent : store.dueRevocations(clock.instant(), BATCH)) {
            Duration wait = RETRY_STEP.multipliedBy(Math.min(unsent.attempts() + 1, MOST_STEPS));
            if (store.claim(unsent, clock.instant().plus(wait))) {
                attempt(unsent);
            }
        }
    }

    private void attempt(UpstreamStore.Unsent unsent) {
        try {
            forward(certificates.find(unsent.serial()).orElseThrow());
        } catch (PeerException e) {
            if (!e.isTemporary() || unsent.attempts() + 1 >= ATTEMPTS_BEFORE_ALERT) {
                alerts.raise(
                        ALERT,
                        unsent.serial().hex(),
                        "certificate %s is revoked here, but not yet at its CA: %s"
                                .formatted(unsent.serial(), e.getMessage()));
            }
            throw e;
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
