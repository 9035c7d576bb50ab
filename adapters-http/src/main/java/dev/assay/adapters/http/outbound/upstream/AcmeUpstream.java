package dev.assay.adapters.http.outbound.upstream;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.peer.PeerException;
import dev.assay.ports.out.peer.UpstreamCa;
import dev.assay.ports.out.peer.Waiter;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shredzone.acme4j.AcmeJsonResource;
import org.shredzone.acme4j.Authorization;
import org.shredzone.acme4j.Order;
import org.shredzone.acme4j.Problem;
import org.shredzone.acme4j.Status;
import org.shredzone.acme4j.challenge.Dns01Challenge;
import org.shredzone.acme4j.exception.AcmeException;
import org.shredzone.acme4j.exception.AcmeLazyLoadingException;
import org.shredzone.acme4j.exception.AcmeNetworkException;
import org.shredzone.acme4j.exception.AcmeProtocolException;
import org.shredzone.acme4j.exception.AcmeServerException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An upstream CA that speaks RFC 8555. */
public final class AcmeUpstream implements UpstreamCa {
    private static final Logger LOG = LoggerFactory.getLogger(AcmeUpstream.class);
    private static final Duration FIRST_POLL = Duration.ofMillis(250);
    private static final Duration SLOWEST_POLL = Duration.ofMinutes(1);
    private static final int POLLS = 10;

    private final String id;
    private final String name;
    private final UpstreamAccount account;
    private final @Nullable TxtRecords dns;
    private final Duration propagation;

    private record Proof(Authorization authorization, Dns01Challenge challenge, String name) {}

    private interface Call<T> {
        T run() throws AcmeException, IOException;
    }

    /** Without DNS, it serves only names for which the CA asks no challenge. */
    public AcmeUpstream(
            String id, String name, UpstreamAccount account, @Nullable TxtRecords dns, Duration propagation) {
        this.id = id;
        this.name = name;
        this.account = account;
        this.dns = dns;
        this.propagation = propagation;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public URI directory() {
        return account.directory();
    }

    @Override
    public String open(List<String> names) {
        return call(() ->
                account.login().newOrder().domains(names).create().getLocation().toString());
    }

    @Override
    public List<Bytes> complete(String orderUrl, Bytes csr, Waiter waiter) {
        return call(() -> {
            Order order = account.login().bindOrder(URI.create(orderUrl).toURL());
            if (order.getStatus() == Status.PENDING) {
                authorize(order, waiter);
                order.fetch();
                await(order, () -> order.getStatus() != Status.PENDING, waiter);
            }
            if (order.getStatus() == Status.READY) {
                order.execute(csr.toArray());
            }
            await(order, () -> order.getStatus() == Status.VALID || order.getStatus() == Status.INVALID, waiter);
            if (order.getStatus() != Status.VALID) {
                throw refused("gave the order up", order.getError());
            }
            return account.download(order.getCertificate().getLocation());
        });
    }

    @Override
    public Optional<Bytes> issued(String orderUrl) {
        return call(() -> {
            Order order = account.login().bindOrder(URI.create(orderUrl).toURL());
            return switch (order.getStatus()) {
                case VALID ->
                    Optional.of(account.download(order.getCertificate().getLocation())
                            .get(0));
                case PENDING, READY, INVALID -> Optional.empty();
                default -> throw stillWorking();
            };
        });
    }

    @Override
    public void revoke(Bytes certificate, RevocationReason reason) {
        // Some CAs take only a few reasons from an account, and revoking matters more than the reason.
        call(() -> revoked(certificate, reason) || revoked(certificate, null));
    }

    private boolean revoked(Bytes certificate, @Nullable RevocationReason reason) throws AcmeException {
        try {
            RawCertificates.revoke(certificate, reason, account.login());
            return true;
        } catch (AcmeServerException e) {
            if (UpstreamAccount.isProblem(e, "alreadyRevoked")) {
                return true;
            }
            if (reason == null || isTemporary(e)) {
                throw e;
            }
            return false;
        }
    }

    private void authorize(Order order, Waiter waiter) throws AcmeException {
        List<Proof> proofs = order.getAuthorizations().stream()
                .filter(authorization -> authorization.getStatus() == Status.PENDING)
                .map(this::proof)
                .toList();
        if (proofs.isEmpty()) {
            return;
        }
        TxtRecords records = dns;
        if (records == null) {
            throw refused("asks for a challenge, but its entry in upstream_cas has no dns setting", Optional.empty());
        }
        try {
            proofs.forEach(proof -> records.add(proof.name(), proof.challenge().getDigest()));
            waiter.pause(propagation);
            for (Proof proof : proofs) {
                if (proof.challenge().getStatus() == Status.PENDING) {
                    proof.challenge().trigger();
                }
            }
            for (Proof proof : proofs) {
                awaitValid(proof, waiter);
            }
        } finally {
            proofs.forEach(proof -> tidy(records, proof));
        }
    }

    private Proof proof(Authorization authorization) {
        String domain = authorization.getIdentifier().getDomain();
        Dns01Challenge challenge = authorization
                .findChallenge(Dns01Challenge.class)
                .orElseThrow(() -> refused("offers no dns-01 challenge for " + domain, Optional.empty()));
        return new Proof(authorization, challenge, "_acme-challenge." + domain + ".");
    }

    private void awaitValid(Proof proof, Waiter waiter) throws AcmeException {
        Authorization authorization = proof.authorization();
        await(authorization, () -> authorization.getStatus() != Status.PENDING, waiter);
        if (authorization.getStatus() != Status.VALID) {
            proof.challenge().fetch();
            throw refused("did not accept " + proof.name(), proof.challenge().getError());
        }
    }

    private void tidy(TxtRecords records, Proof proof) {
        try {
            records.remove(proof.name(), proof.challenge().getDigest());
        } catch (PeerException e) {
            LOG.warn("a challenge record for the upstream CA {} may be left: {}", id, e.getMessage());
        }
    }

    private void await(AcmeJsonResource resource, Supplier<Boolean> done, Waiter waiter) throws AcmeException {
        Duration wait = FIRST_POLL;
        for (int poll = 0; !done.get(); poll++) {
            if (poll == POLLS) {
                throw stillWorking();
            }
            waiter.pause(Collections.min(List.of(wait, SLOWEST_POLL)));
            Duration asked = resource.fetch()
                    .map(at -> Duration.between(Instant.now(), at))
                    .orElse(Duration.ZERO);
            wait = Collections.max(List.of(asked, FIRST_POLL.multipliedBy(2L << poll)));
        }
    }

    private PeerException stillWorking() {
        return PeerException.temporary("the upstream CA " + id + " is still working on the order", null);
    }

    private PeerException refused(String what, Optional<Problem> problem) {
        return PeerException.permanent(
                "the upstream CA " + id + " " + what
                        + problem.map(cause -> ": " + Printable.quoted(cause.toString()))
                                .orElse(""),
                null);
    }

    private <T> T call(Call<T> call) {
        try {
            return call.run();
        } catch (AcmeException | AcmeLazyLoadingException | AcmeProtocolException | IOException e) {
            Throwable failure = e instanceof AcmeLazyLoadingException ? requireNonNull(e.getCause()) : e;
            String problem = failure instanceof AcmeNetworkException
                    ? "the upstream CA " + id + " cannot be reached: " + failure.getCause()
                    : "the upstream CA " + id + " failed: " + Printable.quoted(String.valueOf(failure.getMessage()));
            throw isTemporary(failure) ? PeerException.temporary(problem, e) : PeerException.permanent(problem, e);
        }
    }

    /** Only an ACME problem is a refusal: anything else may be a proxy's page or an outage. */
    private static boolean isTemporary(Throwable failure) {
        return !(failure instanceof AcmeServerException refusal)
                || Stream.of("serverInternal", "rateLimited", "badNonce")
                        .anyMatch(type -> UpstreamAccount.isProblem(refusal, type));
    }
}
