package dev.assay.adapters.http.outbound.upstream;

import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.peer.UpstreamCa;
import dev.assay.ports.out.peer.Waiter;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shredzone.acme4j.Authorization;
import org.shredzone.acme4j.Order;
import org.shredzone.acme4j.Status;
import org.shredzone.acme4j.exception.AcmeException;
import org.shredzone.acme4j.exception.AcmeServerException;

/** An upstream CA that speaks RFC 8555. */
public final class AcmeUpstream implements UpstreamCa {

    private final String id;
    private final String name;
    private final UpstreamAccount account;
    private final Exchanges exchanges;
    private final @Nullable DnsProofs proofs;

    /** Without DNS, it serves only names for which the CA asks no challenge. */
    public AcmeUpstream(
            String id, String name, UpstreamAccount account, @Nullable TxtRecords dns, Duration propagation) {
        this.id = id;
        this.name = name;
        this.account = account;
        this.exchanges = new Exchanges(id, account);
        this.proofs = dns == null ? null : new DnsProofs(exchanges, dns, propagation);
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
        return exchanges.call(() ->
                account.login().newOrder().domains(names).create().getLocation().toString());
    }

    @Override
    public List<Bytes> complete(String orderUrl, Bytes csr, boolean resumed, Waiter waiter) {
        return exchanges.call(() -> {
            Order order = order(orderUrl);
            if (resumed && proofs != null) {
                proofs.tidy(order.getAuthorizations());
            }
            if (order.getStatus() == Status.PENDING) {
                authorize(order, waiter);
                order.fetch();
                exchanges.await(order, () -> order.getStatus() != Status.PENDING, waiter);
            }
            if (order.getStatus() == Status.READY) {
                order.execute(csr.toArray());
            }
            exchanges.await(
                    order, () -> order.getStatus() == Status.VALID || order.getStatus() == Status.INVALID, waiter);
            if (order.getStatus() != Status.VALID) {
                throw exchanges.refused("gave the order up", order.getError());
            }
            return download(order);
        });
    }

    @Override
    public Optional<Bytes> issued(String orderUrl) {
        return exchanges.call(() -> {
            Order order = order(orderUrl);
            return switch (order.getStatus()) {
                case VALID -> Optional.of(download(order).get(0));
                case PENDING, READY, INVALID -> Optional.empty();
                default -> throw exchanges.stillWorking();
            };
        });
    }

    @Override
    public void revoke(Bytes certificate, RevocationReason reason) {
        // Some CAs take only a few reasons from an account, and revoking matters more than the reason.
        exchanges.call(() -> revoked(certificate, reason) || revoked(certificate, null));
    }

    private Order order(String url) throws AcmeException, IOException {
        return account.login().bindOrder(URI.create(url).toURL());
    }

    private List<Bytes> download(Order order) throws AcmeException, IOException {
        return account.download(order.getCertificate().getLocation());
    }

    private void authorize(Order order, Waiter waiter) throws AcmeException {
        List<Authorization> pending = order.getAuthorizations().stream()
                .filter(authorization -> authorization.getStatus() == Status.PENDING)
                .toList();
        if (pending.isEmpty()) {
            return;
        }
        if (proofs == null) {
            throw exchanges.refused(
                    "asks for a challenge, but its entry in upstream_cas has no dns setting", Optional.empty());
        }
        proofs.prove(pending, waiter);
    }

    private boolean revoked(Bytes certificate, @Nullable RevocationReason reason) throws AcmeException {
        try {
            RawCertificates.revoke(certificate, reason, account.login());
            return true;
        } catch (AcmeServerException e) {
            if (UpstreamAccount.isProblem(e, "alreadyRevoked")) {
                return true;
            }
            if (reason == null || Exchanges.isTemporary(e)) {
                throw e;
            }
            return false;
        }
    }
}
