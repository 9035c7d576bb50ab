package dev.assay.ports.in.settings;

import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.settings.Settings;
import dev.assay.ports.in.cache.Revised;
import dev.assay.ports.out.store.Revisions;
import dev.assay.ports.out.store.SettingsStore;
import java.time.Clock;
import java.util.stream.Collectors;

/** The organisation's settings. A change holds from the next request. */
public final class ManageSettings {
    private final SettingsStore store;
    private final Revised<Settings> current;
    private final Clock clock;

    public ManageSettings(SettingsStore store, Revisions revisions, Clock clock) {
        this.store = store;
        this.current = new Revised<>(revisions, Revisions.Topic.ACCESS, revision -> store.load());
        this.clock = clock;
    }

    /** For the use cases that obey them. */
    public Settings current() {
        return current.get();
    }

    public Settings show(Requester caller) {
        caller.require(Permission.ADMINISTER);
        return current();
    }

    /** Sets those that are chosen, and leaves the rest. */
    public Settings change(Requester caller, Settings changes) {
        caller.require(Permission.ADMINISTER);
        if (!changes.chosen().isEmpty()) {
            String detail = changes.chosen().entrySet().stream()
                    .map(change -> change.getKey() + (change.getValue() ? " on" : " off"))
                    .collect(Collectors.joining(", "));
            store.save(changes, AuditEvent.of(clock.instant(), caller.party(), "settings.changed", "settings", detail));
        }
        return current();
    }
}
