package dev.assay.adapters.http.outbound.upstream;

import dev.assay.ports.out.peer.PeerException;
import dev.assay.ports.out.peer.Waiter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.shredzone.acme4j.Authorization;
import org.shredzone.acme4j.Status;
import org.shredzone.acme4j.challenge.Dns01Challenge;
import org.shredzone.acme4j.exception.AcmeException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers an upstream CA's {@code dns-01} challenges (RFC 8555, section 8.4). */
final class DnsProofs {

    private static final Logger LOG = LoggerFactory.getLogger(DnsProofs.class);

    private final Exchanges exchanges;
    private final TxtRecords records;
    private final Duration propagation;

    private record Proof(Authorization authorization, Dns01Challenge challenge, String name) {}

    DnsProofs(Exchanges exchanges, TxtRecords records, Duration propagation) {
        this.exchanges = exchanges;
        this.records = records;
        this.propagation = propagation;
    }

    /** Returns once the CA has accepted them all. */
    void prove(List<Authorization> pending, Waiter waiter) throws AcmeException {
        List<Proof> proofs = pending.stream().map(this::proof).toList();
        boolean caMayBeLooking =
                proofs.stream().anyMatch(proof -> proof.challenge().getStatus() != Status.PENDING);
        try {
            proofs.forEach(proof -> records.add(proof.name(), proof.challenge().getDigest()));
            waiter.pause(propagation);
            caMayBeLooking = true;
            for (Proof proof : proofs) {
                if (proof.challenge().getStatus() == Status.PENDING) {
                    proof.challenge().trigger();
                }
            }
            for (Proof proof : proofs) {
                awaitValid(proof, waiter);
            }
        } catch (AcmeException | RuntimeException e) {
            // Taking the records away now would fail an order that the next attempt could finish.
            if (!(caMayBeLooking && Exchanges.isTemporary(e))) {
                proofs.forEach(this::remove);
            }
            throw e;
        }
        proofs.forEach(this::remove);
    }

    /** Removes what an earlier attempt left for the authorizations that have since been decided. */
    void tidy(List<Authorization> authorizations) {
        authorizations.stream()
                .filter(each -> each.getStatus() != Status.PENDING
                        && each.findChallenge(Dns01Challenge.class).isPresent())
                .map(this::proof)
                .forEach(this::remove);
    }

    private Proof proof(Authorization authorization) {
        String domain = authorization.getIdentifier().getDomain();
        Dns01Challenge challenge = authorization
                .findChallenge(Dns01Challenge.class)
                .orElseThrow(() -> exchanges.refused("offers no dns-01 challenge for " + domain, Optional.empty()));
        return new Proof(authorization, challenge, "_acme-challenge." + domain + ".");
    }

    private void awaitValid(Proof proof, Waiter waiter) throws AcmeException {
        Authorization authorization = proof.authorization();
        exchanges.await(authorization, () -> authorization.getStatus() != Status.PENDING, waiter);
        if (authorization.getStatus() != Status.VALID) {
            proof.challenge().fetch();
            throw exchanges.refused(
                    "did not accept " + proof.name(), proof.challenge().getError());
        }
    }

    private void remove(Proof proof) {
        try {
            records.remove(proof.name(), proof.challenge().getDigest());
        } catch (PeerException e) {
            LOG.warn("a challenge record may be left: {}", e.getMessage());
        }
    }
}
