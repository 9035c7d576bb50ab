package dev.assay.ports.in.alert;

import dev.assay.domain.alert.Alert;
import dev.assay.ports.out.alert.Webhook;
import dev.assay.ports.out.store.AlertStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Sends alerts to the webhook. An attempt is stored before it is made, so one node makes it, and a restart loses none. */
public final class DeliverAlerts {

    public static final int MOST_ATTEMPTS = 10;

    /** Doubles with each attempt. It is longer than an attempt can take. */
    private static final Duration FIRST_WAIT = Duration.ofSeconds(30);

    private static final Duration LONGEST_RUN = Duration.ofSeconds(3);

    private final AlertStore store;
    private final Webhook webhook;
    private final Clock clock;

    public DeliverAlerts(AlertStore store, Webhook webhook, Clock clock) {
        this.store = store;
        this.webhook = webhook;
        this.clock = clock;
    }

    /** Sends what is due. It stops at a failure, so that a receiver that is down is not hammered. */
    public void deliverDue() {
        Instant end = clock.instant().plus(LONGEST_RUN);
        boolean more = true;
        while (more && clock.instant().isBefore(end)) {
            more = store.due(clock.instant()).map(this::attempt).orElse(false);
        }
    }

    private boolean attempt(Alert alert) {
        if (alert.attempts() >= MOST_ATTEMPTS) {
            store.attempted(alert, Alert.Delivery.FAILED, "the server stopped during the last attempt");
            return true;
        }
        if (!store.claim(alert, clock.instant().plus(FIRST_WAIT.multipliedBy(1L << alert.attempts())))) {
            return true;
        }
        Optional<String> error = webhook.send(alert);
        Alert.Delivery onError = alert.attempts() + 1 < MOST_ATTEMPTS ? Alert.Delivery.PENDING : Alert.Delivery.FAILED;
        store.attempted(alert, error.isEmpty() ? Alert.Delivery.DELIVERED : onError, error.orElse(null));
        return error.isEmpty();
    }
}
