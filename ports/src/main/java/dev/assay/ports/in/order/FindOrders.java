package dev.assay.ports.in.order;

import dev.assay.domain.access.Requester;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.order.Order;
import dev.assay.domain.text.Uuids;
import dev.assay.ports.in.certificate.FindCertificates;
import dev.assay.ports.out.store.OrderStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;

/** Shows callers the orders that they may see. */
public final class FindOrders {
    private final OrderStore store;
    private final FindCertificates certificates;

    public FindOrders(OrderStore store, FindCertificates certificates) {
        this.store = store;
        this.certificates = certificates;
    }

    /** Another's order is reported as missing, like one that does not exist. */
    public OrderResult show(Requester caller, String id) {
        return Uuids.parse(id)
                .flatMap(store::find)
                .filter(order -> caller.maySee(order.requestedBy()))
                .map(order -> withCertificate(caller, order))
                .orElseThrow(() -> RefusedException.notFound("order", id));
    }

    public Page<OrderResult> list(Requester caller, OrderStore.Filter filter, PageRequest page) {
        String owner = caller.visibleOwner();
        return store.list(owner == null ? filter : filter.ownedBy(owner), page)
                .map(order -> withCertificate(caller, order));
    }

    OrderResult withCertificate(Requester caller, Order order) {
        Serial serial = order.serial();
        return new OrderResult(order, serial == null ? null : certificates.show(caller, serial));
    }
}
