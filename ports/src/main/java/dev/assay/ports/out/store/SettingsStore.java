package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.settings.Settings;

/** The organisation's settings. */
public interface SettingsStore {
    Settings load();

    /** Sets those that are chosen, and ends the tokens of couriers whose method they forbid. */
    void save(Settings changes, AuditEvent event);
}
