package dev.assay.ports.in.order;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.order.Order;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.Csr;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.peer.PeerException;
import dev.assay.ports.out.store.JobStore;
import dev.assay.ports.out.store.OrderStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Carries out the orders that wait on others. Each is stored first, so any node can resume it. */
public final class PendingOrders implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(PendingOrders.class.getName());
    private static final int WORKERS = 16;
    private static final Duration LEASE = Duration.ofSeconds(30);
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);
    private static final Duration LONGEST_RETRY = Duration.ofMinutes(5);
    private static final Duration PATIENCE = Duration.ofHours(1);
    private static final ThreadFactory DAEMONS = work -> {
        Thread thread = new Thread(work, "pending-orders");
        thread.setDaemon(true);
        return thread;
    };

    private final JobStore jobs;
    private final OrderStore orders;
    private final LoggedIssuance logged;
    private final UpstreamIssuance upstream;
    private final AbandonedOrders abandoned;
    private final Clock clock;
    private final ExecutorService workers = Executors.newFixedThreadPool(WORKERS, DAEMONS);
    private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor(DAEMONS);
    private final Set<UUID> queued = ConcurrentHashMap.newKeySet();
    private final Set<JobStore.Lease> held = ConcurrentHashMap.newKeySet();
    private final CountDownLatch stopping = new CountDownLatch(1);

    public PendingOrders(
            JobStore jobs,
            OrderStore orders,
            LoggedIssuance logged,
            UpstreamIssuance upstream,
            AbandonedOrders abandoned,
            Clock clock) {
        this.jobs = jobs;
        this.orders = orders;
        this.logged = logged;
        this.upstream = upstream;
        this.abandoned = abandoned;
        this.clock = clock;
        var unused = heart.scheduleWithFixedDelay(
                this::extendLeases, HEARTBEAT.toMillis(), HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Starts on the orders whose time has come, or whose node has gone. */
    public void resumeDue() {
        jobs.due(clock.instant()).forEach(this::enqueue);
    }

    /** Hands back the orders in hand. Workers are not interrupted: that would close H2's file under them. */
    @Override
    public void close() {
        stopping.countDown();
        workers.shutdown();
        try {
            if (!workers.awaitTermination(HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS)) {
                LOG.log(System.Logger.Level.WARNING, "an order was still in hand; it resumes when its lease ends");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        heart.shutdown();
    }

    boolean concern(CertificateRequest request) {
        return request.certificateTransparency() || upstream.signs(request);
    }

    /** Why a request that was allowed cannot be carried out. */
    Optional<String> obstacle(Csr csr, CertificateRequest request) {
        if (upstream.signs(request)) {
            return upstream.obstacle(csr, request);
        }
        return request.certificateTransparency() ? logged.obstacle() : Optional.empty();
    }

    /** Takes over a stored order. Logs answer quickly, so they are waited for; an upstream CA is not. */
    void begin(Order order, Evaluation evaluation, Supplier<IssuedCertificate> precertify) {
        CertificateRequest request = evaluation.request();
        IssuedCertificate precertificate = upstream.signs(request) ? null : precertify.get();
        Serial serial = precertificate == null ? null : precertificate.serial();
        Bytes csr = precertificate == null ? order.submission().csr().der() : null;
        JobStore.Job job =
                new JobStore.Job(order.id(), request.issuer().id(), evaluation.profile(), serial, csr, null, 0);
        Instant now = clock.instant();
        String detail = serial == null ? "upstream " + job.caId() : "precertificate " + serial;
        AuditEvent event = AuditEvent.of(
                now, order.requestedBy(), "order.pending", order.id().toString(), detail);
        if (!jobs.open(job, precertificate, now.plus(HEARTBEAT), event)) {
            return;
        }
        if (precertificate == null) {
            enqueue(order.id());
        } else {
            work(order.id());
        }
    }

    private void enqueue(UUID id) {
        if (!stopped() && queued.add(id)) {
            workers.execute(() -> {
                try {
                    if (!stopped()) {
                        work(id);
                    }
                } finally {
                    queued.remove(id);
                }
            });
        }
    }

    private void work(UUID id) {
        JobStore.Lease lease = new JobStore.Lease(id, UUID.randomUUID());
        try {
            Instant now = clock.instant();
            jobs.claim(lease, now, now.plus(LEASE)).ifPresent(job -> {
                held.add(lease);
                attempt(orders.find(id).orElseThrow(), job, lease);
            });
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.WARNING, "order " + id + " resumes when its lease ends", e);
        } finally {
            held.remove(lease);
        }
    }

    private void attempt(Order order, JobStore.Job job, JobStore.Lease lease) {
        try {
            Serial precertificate = job.precertificate();
            end(
                    lease,
                    job,
                    precertificate == null
                            ? upstream.finish(order, job, lease, time -> pause(time, lease))
                            : logged.finish(order, precertificate));
        } catch (PeerException e) {
            setBack(order, job, lease, String.valueOf(e.getMessage()), e.isTemporary());
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.ERROR, "order " + order.id() + " could not be carried out", e);
            setBack(order, job, lease, "the server failed; its log has the cause", true);
        }
    }

    private void setBack(Order order, JobStore.Job job, JobStore.Lease lease, String problem, boolean temporary) {
        Instant now = clock.instant();
        boolean patient = now.isBefore(order.createdAt().plus(PATIENCE));
        if (stopped()) {
            jobs.postpone(lease, now, problem);
        } else if (temporary && patient) {
            retryLater(job, lease, problem);
        } else {
            try {
                end(lease, job, JobStore.Ending.failed(order, problem + abandoned.clear(job, lease, patient)));
            } catch (PeerException e) {
                retryLater(job, lease, problem + "; " + e.getMessage());
            }
        }
    }

    private void retryLater(JobStore.Job job, JobStore.Lease lease, String problem) {
        long seconds = Math.min(1L << Math.min(job.attempts(), Short.SIZE), LONGEST_RETRY.toSeconds());
        jobs.postpone(lease, clock.instant().plusSeconds(seconds), problem);
    }

    private void end(JobStore.Lease lease, JobStore.Job job, JobStore.Ending ending) {
        jobs.end(lease, job, ending, OrderEvents.of(ending.order(), clock.instant()));
    }

    private void pause(Duration time, JobStore.Lease lease) {
        try {
            if (stopping.await(time.toMillis(), TimeUnit.MILLISECONDS) || !held.contains(lease)) {
                throw PeerException.temporary("the server that worked on the order stopped; it will be resumed", null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw PeerException.temporary("work on the order was interrupted", e);
        }
    }

    private void extendLeases() {
        try {
            held.removeIf(lease -> !jobs.extend(lease, clock.instant().plus(LEASE)));
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.WARNING, "could not extend the leases on orders", e);
        }
    }

    private boolean stopped() {
        return stopping.getCount() == 0;
    }
}
