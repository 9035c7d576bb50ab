package dev.assay.ports.out.store;

import dev.assay.domain.alert.Alert;
import dev.assay.domain.alert.Notice;
import dev.assay.domain.audit.AuditEvent;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Alerts, and the queue of those that the webhook has yet to take. */
public interface AlertStore {

    /** Adds the notices whose kind and key are new. With {@code deliver}, they are due at once. */
    void raise(List<Notice> notices, boolean deliver);

    /** Newest first. */
    Page<Alert> list(boolean onlyOpen, PageRequest page);

    Optional<Alert> find(long id);

    long countOpen();

    /** Acknowledges the open alerts with ids in the range, ends included, and returns how many those were. */
    int acknowledge(long first, long last, AuditEvent event);

    /** The pending alert that has been due the longest. */
    Optional<Alert> due(Instant now);

    /** Counts an attempt, and sets when the next is due. Returns false when another node got there first. */
    boolean claim(Alert alert, Instant next);

    /** Records how an attempt ended. Unless the delivery is still pending, no other is made. */
    void attempted(Alert alert, Alert.Delivery delivery, @Nullable String error);

    void deleteBefore(Instant raised);
}
