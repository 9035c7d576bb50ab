package dev.assay.ports.in.order;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.access.Party;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.grant.Purpose;
import dev.assay.domain.order.Order;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.San;
import dev.assay.domain.rule.Field;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Pem;
import dev.assay.ports.in.authority.Upstreams;
import dev.assay.ports.out.peer.PeerException;
import dev.assay.ports.out.peer.UpstreamCa;
import dev.assay.ports.out.peer.Waiter;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.JobStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Has an upstream CA sign the CSR as it was sent, and judges what comes back before anyone gets it. */
public final class UpstreamIssuance {
    private final Upstreams upstreams;
    private final JobStore jobs;
    private final CertificateStore certificates;
    private final RequesterStanding standing;
    private final PolicyGate gate;
    private final PkiReader reader;

    public UpstreamIssuance(
            Upstreams upstreams,
            JobStore jobs,
            CertificateStore certificates,
            RequesterStanding standing,
            PolicyGate gate,
            PkiReader reader) {
        this.upstreams = upstreams;
        this.jobs = jobs;
        this.certificates = certificates;
        this.standing = standing;
        this.gate = gate;
        this.reader = reader;
    }

    boolean signs(CertificateRequest request) {
        return upstreams.find(request.issuer().id()).isPresent();
    }

    /** Why the request cannot go to an upstream CA. */
    Optional<String> obstacle(Csr csr, CertificateRequest request) {
        String ca = "the upstream CA " + request.issuer().id();
        if (csr.der() == null) {
            return Optional.of(ca + " signs only a CSR, and this order has none; make the key yourself and send one");
        }
        if (request.sans().isEmpty() || request.sans().stream().anyMatch(san -> san.kind() != San.Kind.DNS)) {
            return Optional.of(ca + " certifies only DNS names, since they are proved by dns-01");
        }
        return request.usages().ca() ? Optional.of(ca + " does not certify CAs") : Optional.empty();
    }

    JobStore.Ending finish(Order order, JobStore.Job job, JobStore.Lease lease, Waiter waiter) {
        requireEntitled(order);
        UpstreamCa upstream = upstreams.require(job.caId());
        String url = job.upstreamUrl();
        if (url == null) {
            url = upstream.open(order.ruling().names().stream().map(San::value).toList());
            reserve(url, job, lease);
        }
        List<Bytes> chain = upstream.complete(url, requireNonNull(job.csr()), job.upstreamUrl() != null, time -> {
            waiter.pause(time);
            requireEntitled(order);
        });
        try {
            return judge(order, job.caId(), chain);
        } catch (InvalidInputException e) {
            throw PeerException.permanent("the answer of the upstream CA " + job.caId() + ": " + e.getMessage(), e);
        }
    }

    private void requireEntitled(Order order) {
        standing.lapse(order).ifPresent(why -> {
            throw PeerException.permanent(why, null);
        });
    }

    /** A CA may answer with the order that it has open for the same names, and that one can take only one CSR. */
    private void reserve(String url, JobStore.Job job, JobStore.Lease lease) {
        try {
            if (!jobs.noteUpstreamUrl(lease, url)) {
                throw PeerException.temporary("another node took the order over", null);
            }
        } catch (RefusedException e) {
            throw e.reason() == RefusedException.Reason.CONFLICT
                    ? PeerException.temporary(
                            "the upstream CA " + job.caId() + " is busy with another order for the same names", e)
                    : e;
        }
    }

    private JobStore.Ending judge(Order order, String caId, List<Bytes> chain) {
        ParsedCertificate leaf = reader.readCertificate(chain.get(0));
        if (certificates.find(leaf.serial()).isPresent()) {
            throw new InvalidInputException("a certificate with the serial " + leaf.serial() + " is on record already");
        }
        Evaluation evaluation = gate.recheck(order, caId, leaf, reader.hasTimestamps(leaf));
        Order judged = order.withDecision(merged(order.decision(), evaluation.decision()));
        Optional<String> fault = judged.denied()
                ? Optional.of("breaks a hard rule")
                : departure(order, evaluation.request())
                        .or(() -> brokenLink(chain))
                        .or(() -> standing.lapse(order).map(why -> "came after " + why));
        String chainPem = Pem.certificates(chain.subList(1, chain.size()));
        // A withheld certificate is the server's own, so that its requester cannot fetch it by serial.
        IssuedCertificate certificate = IssuedCertificate.of(
                evaluation.request(),
                leaf.serial(),
                leaf.der(),
                IssuedCertificate.upstreamIssuerId(chainPem),
                fault.isPresent() ? Party.SERVER : order.requestedBy(),
                order.id());
        Order ended = fault.map(
                        why -> judged.failed("certificate %s from the upstream CA %s %s, so it is withheld and revoked"
                                .formatted(leaf.serial(), caId, why)))
                .orElseGet(() -> judged.completed(leaf.serial()));
        return new JobStore.Ending(ended, certificate, chainPem);
    }

    /** How the certificate differs from what the requester's grants were checked against. */
    private static Optional<String> departure(Order order, CertificateRequest issued) {
        Csr asked = order.submission().csr();
        if (!issued.key().equals(asked.key())) {
            return Optional.of("is for another key");
        }
        if (!Set.copyOf(issued.sans()).equals(Set.copyOf(order.ruling().names()))) {
            return Optional.of("has other names than were ordered");
        }
        if (!Purpose.of(asked.usages()).containsAll(Purpose.of(issued.usages()))) {
            return Optional.of("has a purpose that was not ordered");
        }
        if (order.submission().options().certificateTransparency() && !issued.certificateTransparency()) {
            return Optional.of("has no SCTs, though Certificate Transparency was asked for");
        }
        return Optional.empty();
    }

    private Optional<String> brokenLink(List<Bytes> chain) {
        try {
            reader.verifyChain(chain);
            return Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.of("has a broken chain (" + e.getMessage() + ")");
        }
    }

    /** Of all that policy filled in, only the choice of CA reached the certificate. */
    private static Decision merged(Decision asked, Decision issued) {
        Map<String, String> applied = new HashMap<>(asked.applied());
        applied.keySet().retainAll(Set.of(Field.CERTIFICATE_AUTHORITY.toString()));
        return Decision.of(
                Stream.concat(asked.policies().stream(), issued.policies().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                Stream.concat(asked.violations().stream(), issued.violations().stream())
                        .distinct()
                        .toList(),
                applied);
    }
}
