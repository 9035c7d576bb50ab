package dev.assay.domain.alert;

import dev.assay.domain.text.Ascii;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A notice on record.
 *
 * @param attempts how often it has been sent to the webhook
 * @param deliveryError why the last attempt failed
 */
public record Alert(
        long id,
        Notice notice,
        @Nullable Instant acknowledgedAt,
        @Nullable String acknowledgedBy,
        Delivery delivery,
        int attempts,
        @Nullable String deliveryError) {

    /** Where an alert stands with the webhook. */
    public enum Delivery {
        /** There was no webhook when it was raised. */
        NONE,
        PENDING,
        DELIVERED,
        FAILED;

        @Override
        public String toString() {
            return Ascii.fold(name());
        }
    }
}
