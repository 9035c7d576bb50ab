package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.courier.AuthMethod;
import dev.assay.domain.settings.Setting;
import dev.assay.domain.settings.Settings;
import dev.assay.ports.out.store.Revisions;
import dev.assay.ports.out.store.SettingsStore;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** Settings in the {@code organisation_setting} table. */
public final class SqlSettingsStore implements SettingsStore {
    private final Database database;
    private final StoredRevisions revisions;

    public SqlSettingsStore(Database database, StoredRevisions revisions) {
        this.database = database;
        this.revisions = revisions;
    }

    @Override
    public Settings load() {
        Map<String, Boolean> stored = database.read(handle -> handle.select("SELECT * FROM organisation_setting")
                .map((row, context) -> Map.entry(row.getString("name"), Boolean.valueOf(row.getString("chosen"))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        Map<Setting, Boolean> chosen = new HashMap<>();
        for (Setting setting : Setting.values()) {
            Optional.ofNullable(stored.get(setting.toString())).ifPresent(value -> chosen.put(setting, value));
        }
        return new Settings(chosen);
    }

    @Override
    public void save(Settings changes, AuditEvent event) {
        database.change(transaction -> {
            revisions.advance(transaction, Revisions.Topic.ACCESS);
            Handle handle = transaction.handle();
            changes.chosen().forEach((setting, value) -> {
                handle.execute("DELETE FROM organisation_setting WHERE name = ?", setting.toString());
                handle.execute(
                        "INSERT INTO organisation_setting (name, chosen) VALUES (?, ?)",
                        setting.toString(),
                        Columns.json(value));
            });
            for (AuthMethod method : AuthMethod.values()) {
                if (changes.forbidding(method).isPresent()) {
                    SqlTokenStore.deleteAllOf(handle, method);
                }
            }
            transaction.audit(event);
        });
    }
}
