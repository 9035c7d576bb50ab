package dev.assay.ports.in.acme;

import dev.assay.domain.access.Requester;
import dev.assay.domain.access.Role;
import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.AcmeOrder;
import dev.assay.domain.acme.AcmeStatus;
import dev.assay.domain.acme.Problem;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.OrderStatus;
import dev.assay.domain.text.Uuids;
import dev.assay.ports.in.certificate.ChainedCertificate;
import dev.assay.ports.in.certificate.FindCertificates;
import dev.assay.ports.out.acme.AcmeOrderStore;
import dev.assay.ports.out.store.OrderStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.time.Clock;
import java.util.UUID;

/** Shows ACME clients their own orders and certificates. */
public final class FindAcmeOrders {
    private final AcmeOrderStore store;
    private final OrderStore placed;
    private final FindCertificates certificates;
    private final Clock clock;

    public FindAcmeOrders(AcmeOrderStore store, OrderStore placed, FindCertificates certificates, Clock clock) {
        this.store = store;
        this.placed = placed;
        this.certificates = certificates;
        this.clock = clock;
    }

    public AcmeOrderState show(AcmeClient client, String id) {
        return stateOf(client, owned(client, id));
    }

    /** The ids of the client's orders that have neither expired nor become invalid. */
    public Page<UUID> list(AcmeClient client, PageRequest request) {
        Page<AcmeOrder> page = store.list(client.id(), clock.instant(), request);
        return new Page<>(
                page.items().stream()
                        .filter(order -> stateOf(client, order).status() != AcmeStatus.INVALID)
                        .map(AcmeOrder::id)
                        .toList(),
                page.nextCursor());
    }

    /** It stays available when its ACME order has been pruned. A precertificate is never handed out. */
    public ChainedCertificate certificate(AcmeClient client, Serial serial) {
        try {
            ChainedCertificate found = certificates.show(new Requester(client.party(), Role.USER, Grants.NONE), serial);
            if (found.precertificate()) {
                throw RefusedException.notFound("certificate", serial.hex());
            }
            return found;
        } catch (RefusedException e) {
            throw e.reason() == RefusedException.Reason.NOT_FOUND
                    ? ProblemType.UNAUTHORIZED.because("this account has no certificate " + serial)
                    : e;
        }
    }

    AcmeOrder owned(AcmeClient client, String id) {
        AcmeOrder order =
                Uuids.parse(id).flatMap(store::find).orElseThrow(() -> RefusedException.notFound("order", id));
        if (!order.registrationId().equals(client.id())) {
            throw ProblemType.UNAUTHORIZED.because("the order " + order.id() + " belongs to another account");
        }
        return order;
    }

    AcmeOrderState stateOf(AcmeClient owner, AcmeOrder order) {
        UUID placedId = order.placedId();
        if (placedId != null) {
            return placed.find(placedId)
                    .map(found -> AcmeOrderState.finalized(order, found))
                    .orElseGet(() -> AcmeOrderState.invalid(
                            order, Problem.of(ProblemType.SERVER_INTERNAL, "the order failed, and has been pruned")));
        }
        AcmeOrderState open = AcmeOrderState.open(order, clock.instant());
        if (open.status() == AcmeStatus.PENDING) {
            return open;
        }
        // There is no note of an order that was complete at once, or whose server stopped before it could make one.
        return placed.findByIdempotencyKey(owner.party(), idempotencyKey(order))
                .map(found -> link(order, found))
                .orElse(open);
    }

    /** A complete order is found by its idempotency key for ever. Any other may fail and give the key up, so it is noted. */
    AcmeOrderState link(AcmeOrder order, Order placedAs) {
        if (placedAs.status() != OrderStatus.COMPLETE) {
            store.link(order.id(), placedAs.id());
        }
        return AcmeOrderState.finalized(order.placedAs(placedAs.id()), placedAs);
    }

    /** Makes sure that an ACME order gets one certificate, however many nodes are asked to finalize it. */
    static String idempotencyKey(AcmeOrder order) {
        return "acme-order:" + order.id();
    }
}
