package dev.assay.adapters.http.api;

import dev.assay.domain.alert.Alert;
import dev.assay.domain.alert.Notice;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An alert in JSON. */
record AlertView(
        long id,
        String kind,
        Instant raisedAt,
        String message,
        @Nullable UUID orderId,
        @Nullable Instant acknowledgedAt,
        @Nullable String acknowledgedBy,
        Alert.Delivery delivery,
        int attempts,
        @Nullable String deliveryError) {

    static AlertView of(Alert alert) {
        Notice notice = alert.notice();
        return new AlertView(
                alert.id(),
                notice.kind(),
                notice.at(),
                notice.message(),
                notice.orderId(),
                alert.acknowledgedAt(),
                alert.acknowledgedBy(),
                alert.delivery(),
                alert.attempts(),
                alert.deliveryError());
    }
}
