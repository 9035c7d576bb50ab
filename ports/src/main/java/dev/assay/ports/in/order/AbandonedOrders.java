package dev.assay.ports.in.order;

import dev.assay.domain.alert.Notice;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.alert.RaiseAlert;
import dev.assay.ports.in.authority.Upstreams;
import dev.assay.ports.in.certificate.ForwardRevocations;
import dev.assay.ports.out.peer.PeerException;
import dev.assay.ports.out.peer.UpstreamCa;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.JobStore;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Sees to it that an order which Assay gives up leaves no valid certificate behind at its upstream CA. */
public final class AbandonedOrders {

    private final Upstreams upstreams;
    private final JobStore jobs;
    private final CertificateStore certificates;
    private final PkiReader reader;
    private final RaiseAlert alerts;
    private final Clock clock;

    public AbandonedOrders(
            Upstreams upstreams,
            JobStore jobs,
            CertificateStore certificates,
            PkiReader reader,
            RaiseAlert alerts,
            Clock clock) {
        this.upstreams = upstreams;
        this.jobs = jobs;
        this.certificates = certificates;
        this.reader = reader;
        this.alerts = alerts;
        this.clock = clock;
    }

    /**
     * Revokes what the CA has issued for the order, if anything, without having to read it.
     *
     * @param mayRetry whether a passing failure is thrown; any other raises an alert
     * @return what to add to the order's error
     */
    String clear(JobStore.Job job, JobStore.Lease lease, boolean mayRetry) {
        Optional<String> url = jobs.upstreamUrl(lease);
        if (url.isEmpty()) {
            return "";
        }
        try {
            UpstreamCa upstream = upstreams.require(job.caId());
            Optional<Bytes> stray = upstream.issued(url.get()).filter(der -> !isOnRecord(der));
            stray.ifPresent(der -> upstream.revoke(der, RevocationReason.CESSATION_OF_OPERATION));
            return stray.isPresent() ? "; the certificate that it issued is withheld and revoked" : "";
        } catch (PeerException e) {
            if (e.isTemporary() && mayRetry) {
                throw e;
            }
            String message =
                    "the upstream CA %s may hold a valid certificate for the failed order %s; look for it at %s, and revoke it (%s)"
                            .formatted(job.caId(), job.orderId(), url.get(), e.getMessage());
            alerts.raise(List.of(new Notice(
                    ForwardRevocations.ALERT, job.orderId().toString(), clock.instant(), message, job.orderId())));
            return "; what it may have issued could not be revoked, so an alert was raised";
        }
    }

    /** A CA may answer with the certificate of an earlier order, which is in use. */
    private boolean isOnRecord(Bytes der) {
        try {
            return certificates
                    .find(reader.readCertificate(der).serial())
                    .filter(known -> known.der().equals(der))
                    .isPresent();
        } catch (InvalidInputException unreadable) {
            return false;
        }
    }
}
