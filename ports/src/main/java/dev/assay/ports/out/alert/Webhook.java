package dev.assay.ports.out.alert;

import dev.assay.domain.alert.Alert;
import java.util.Optional;

/** A receiver of alerts. */
public interface Webhook {

    /** Sends the alert once, in bounded time. Returns why that failed, if it did, in words that hold no secret. */
    Optional<String> send(Alert alert);
}
