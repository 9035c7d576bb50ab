package dev.assay.ports.in.order;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.order.Order;
import java.time.Instant;

/** The audit events of orders. */
final class OrderEvents {
    private OrderEvents() {}

    /** Says where the order now stands, and why. */
    static AuditEvent of(Order order, Instant now) {
        StringBuilder detail = new StringBuilder(order.decision().outcome().toString());
        for (Violation violation : order.decision().violations()) {
            detail.append(' ').append(violation.code());
        }
        if (order.serial() != null) {
            detail.append("; serial ").append(order.serial());
        }
        if (order.error() != null) {
            detail.append("; ").append(order.error());
        }
        String action = order.denied() ? "order.denied" : "order." + order.status();
        return AuditEvent.of(now, order.requestedBy(), action, order.id().toString(), detail.toString());
    }
}
