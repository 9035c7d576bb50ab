package dev.assay.courier.renewal;

import dev.assay.courier.host.CourierException;

/** The order is not ready. Nothing has failed, and a later run collects it. */
final class StillPendingException extends CourierException {
    private static final long serialVersionUID = 1L;

    StillPendingException(String orderId) {
        super("order " + orderId + " is still pending; the next run collects it");
    }
}
