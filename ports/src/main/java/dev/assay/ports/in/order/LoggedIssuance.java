package dev.assay.ports.in.order;

import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.certificate.SignedTimestamp;
import dev.assay.domain.certificate.TransparencyLog;
import dev.assay.domain.order.Order;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.authority.Keyring;
import dev.assay.ports.in.certificate.CompromisedKeys;
import dev.assay.ports.out.peer.LogClient;
import dev.assay.ports.out.pki.PrecertificateSigner;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.JobStore;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Issues from a built-in CA by way of CT logs (RFC 6962). */
public final class LoggedIssuance {
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

    private final List<TransparencyLog> logs;
    private final int required;
    private final LogClient client;
    private final Authorities authorities;
    private final CertificateStore certificates;
    private final CompromisedKeys compromised;
    private final RequesterStanding standing;
    private final Clock clock;

    /** Every log is asked, and that many must answer. */
    public LoggedIssuance(
            List<TransparencyLog> logs,
            int required,
            LogClient client,
            Authorities authorities,
            CertificateStore certificates,
            CompromisedKeys compromised,
            RequesterStanding standing,
            Clock clock) {
        this.logs = List.copyOf(logs);
        this.required = Math.max(1, required);
        this.client = client;
        this.authorities = authorities;
        this.certificates = certificates;
        this.compromised = compromised;
        this.standing = standing;
        this.clock = clock;
    }

    /** Why no order can be logged. */
    Optional<String> obstacle() {
        return logs.isEmpty()
                ? Optional.of("Certificate Transparency was asked for, but the setting ct_logs names no log")
                : Optional.empty();
    }

    JobStore.Ending finish(Order order, Serial serial) {
        IssuedCertificate precertificate = certificates.find(serial).orElseThrow();
        String onRecord = "; the precertificate " + serial + " stays on record";
        Optional<String> withdrawal = withdrawal(order, serial);
        if (withdrawal.isPresent()) {
            return JobStore.Ending.failed(order, withdrawal.get() + onRecord);
        }
        Keyring keyring = authorities.current();
        PrecertificateSigner signer = keyring.precertificateSigner(precertificate.issuerId());
        List<Bytes> chain =
                new ArrayList<>(keyring.key(precertificate.issuerId()).chain());
        chain.add(0, precertificate.der());
        List<String> problems = new ArrayList<>();
        List<SignedTimestamp> timestamps = collect(chain, signer, problems);
        if (timestamps.size() < required) {
            return JobStore.Ending.failed(
                    order,
                    "%d of the %d SCTs needed were obtained from ct_logs (%s)%s"
                            .formatted(timestamps.size(), required, String.join("; ", problems), onRecord));
        }
        return withdrawal(order, serial)
                .map(why -> JobStore.Ending.failed(order, why + onRecord))
                .orElseGet(() -> new JobStore.Ending(
                        order.completed(serial),
                        precertificate.withDer(signer.signFinal(precertificate.der(), timestamps)),
                        null));
    }

    /** What has happened since the order was allowed that now forbids its certificate. */
    private Optional<String> withdrawal(Order order, Serial serial) {
        IssuedCertificate precertificate = certificates.find(serial).orElseThrow();
        if (precertificate.revocation() != null
                || compromised.check(order.submission().csr().key()).isPresent()
                || authorities.current().hierarchy().revocationOf(precertificate.issuerId()) != null) {
            return Optional.of("the certificate, its key or its CA was revoked before it was issued");
        }
        return standing.lapse(order);
    }

    private List<SignedTimestamp> collect(List<Bytes> chain, PrecertificateSigner signer, List<String> problems) {
        Map<TransparencyLog, CompletableFuture<SignedTimestamp>> answers = new LinkedHashMap<>();
        logs.forEach(log -> answers.put(log, client.submit(log, chain)));
        List<SignedTimestamp> timestamps = new ArrayList<>();
        answers.forEach((log, answer) -> {
            try {
                SignedTimestamp timestamp = answer.join();
                if (!signer.verifies(timestamp, log, chain.get(0))) {
                    problems.add(log.url() + ": its SCT does not verify with its key");
                } else if (timestamp.epochMillis()
                        > clock.instant().plus(CLOCK_SKEW).toEpochMilli()) {
                    problems.add(log.url() + ": its SCT is dated in the future");
                } else {
                    timestamps.add(timestamp);
                }
            } catch (CompletionException e) {
                problems.add(log.url() + ": "
                        + Objects.requireNonNullElse(e.getCause(), e).getMessage());
            }
        });
        return timestamps;
    }
}
