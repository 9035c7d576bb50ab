package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.order.Order;
import dev.assay.domain.text.Bytes;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The orders that wait on CT logs or an upstream CA. One node at a time works on each, under a lease. */
public interface JobStore {
    /**
     * What it takes to resume an order.
     *
     * @param precertificate what is to be logged, for a built-in CA
     * @param csr what is to be sent, for an upstream CA
     * @param upstreamUrl the order there, once it has been opened
     */
    record Job(
            UUID orderId,
            String caId,
            String profile,
            @Nullable Serial precertificate,
            @Nullable Bytes csr,
            @Nullable String upstreamUrl,
            int attempts) {}

    /** One turn at a job. Once another has claimed the job, nothing can be changed under this lease. */
    record Lease(UUID orderId, UUID holder) {}

    /**
     * How a job ends.
     *
     * @param certificate released if the order is complete, and otherwise put on record as revoked
     * @param upstreamChainPem its issuers, when an upstream CA signed it
     */
    record Ending(
            Order order,
            @Nullable IssuedCertificate certificate,
            @Nullable String upstreamChainPem) {
        public static Ending failed(Order order, String why) {
            return new Ending(order.failed(why), null, null);
        }
    }

    /** Turns a stored order from processing to pending, and records its precertificate. False if it has ended. */
    boolean open(Job job, @Nullable IssuedCertificate precertificate, Instant dueAt, AuditEvent event);

    List<UUID> due(Instant now);

    /** Takes a job that is due, or that nobody has tried yet. */
    Optional<Job> claim(Lease lease, Instant now, Instant until);

    boolean extend(Lease lease, Instant until);

    /** False if the lease was lost. Refused as a conflict while another job has the same URL. */
    boolean noteUpstreamUrl(Lease lease, String url);

    /** Empty when none was noted, or the lease was lost. */
    Optional<String> upstreamUrl(Lease lease);

    /** Gives the job up until the time, and shows the problem on its order. */
    void postpone(Lease lease, Instant dueAt, String problem);

    /** Ends the job and its order in one transaction, unless the lease was lost. */
    void end(Lease lease, Job job, Ending ending, AuditEvent event);
}
