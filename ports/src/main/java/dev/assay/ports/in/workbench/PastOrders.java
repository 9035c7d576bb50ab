package dev.assay.ports.in.workbench;

import dev.assay.domain.decision.Circumstances;
import dev.assay.domain.decision.Issuers;
import dev.assay.domain.decision.Rerun;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.OrderStatus;
import java.util.Set;

/** Readies stored orders to be decided again. */
final class PastOrders {

    private PastOrders() {}

    /** Grants play no part: what they said then is in the stored decision. */
    static Rerun.Past of(Order order, Issuers issuers) {
        return new Rerun.Past(
                order.submission().csr(),
                order.submission().options(),
                new Circumstances(order.createdAt(), order.requestedBy().key(), Grants.ALL, Set.of(), issuers),
                order.decision(),
                order.ruling().action(),
                order.status() == OrderStatus.FAILED && !order.denied());
    }
}
