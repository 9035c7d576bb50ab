package dev.assay.ports.in.alert;

import dev.assay.domain.alert.Notice;
import dev.assay.ports.out.store.AlertStore;
import java.time.Clock;
import java.util.List;

/** How any part of the server tells its operators of something. */
public final class RaiseAlert {

    private final AlertStore store;
    private final boolean hasWebhook;
    private final Clock clock;

    public RaiseAlert(AlertStore store, boolean hasWebhook, Clock clock) {
        this.store = store;
        this.hasWebhook = hasWebhook;
        this.clock = clock;
    }

    /** Raises it unless that was done before, on any node; see {@link Notice}. Never call it inside a transaction. */
    public void raise(String kind, String key, String message) {
        raise(List.of(new Notice(kind, key, clock.instant(), message, null)));
    }

    public void raise(List<Notice> notices) {
        if (!notices.isEmpty()) {
            store.raise(notices, hasWebhook);
        }
    }
}
