package dev.assay.ports.out.store;

import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.order.Order;
import java.time.Instant;
import java.util.function.Consumer;

/** Walks all orders or certificates, oldest first, a part at a time. No connection is held while the visitor runs. */
public interface Archive {

    long countOrders();

    /** Visits the orders that are there when it starts. */
    void orders(Consumer<Order> visitor);

    /** Visits the unexpired, unrevoked certificates, other than the server's own. */
    void liveCertificates(Instant now, Consumer<IssuedCertificate> visitor);
}
