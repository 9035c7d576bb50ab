package dev.assay.ports.in.alert;

import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.alert.Alert;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.out.store.AlertStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.time.Clock;
import java.time.Duration;

/** Lists and acknowledges alerts. */
public final class ManageAlerts {

    private static final Duration KEPT = Duration.ofDays(90);

    private final AlertStore store;
    private final Runnable catchUp;
    private final Clock clock;

    /** {@code catchUp} raises the alerts that are still to be derived from orders. */
    public ManageAlerts(AlertStore store, Runnable catchUp, Clock clock) {
        this.store = store;
        this.catchUp = catchUp;
        this.clock = clock;
    }

    /** Newest first. */
    public Page<Alert> list(Requester caller, boolean onlyOpen, PageRequest page) {
        caller.require(Permission.OVERSEE);
        if (page.cursor() == null) {
            catchUp.run();
        }
        return store.list(onlyOpen, page);
    }

    /** Doing it again changes nothing. */
    public Alert acknowledge(Requester caller, long id) {
        caller.require(Permission.OVERSEE);
        store.acknowledge(id, id, event(caller, Long.toString(id)));
        return store.find(id).orElseThrow(() -> RefusedException.notFound("alert", Long.toString(id)));
    }

    /** Acknowledges every alert up to the newest that the caller saw, and returns how many were open. */
    public int acknowledgeThrough(Requester caller, long id) {
        caller.require(Permission.OVERSEE);
        return store.acknowledge(0, id, event(caller, "through " + id));
    }

    public void prune() {
        store.deleteBefore(clock.instant().minus(KEPT));
    }

    private AuditEvent event(Requester caller, String target) {
        return AuditEvent.of(clock.instant(), caller.party(), "alert.acknowledged", target, "");
    }
}
