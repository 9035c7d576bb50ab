package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.ports.out.store.PlatformKeyStore;
import java.time.Instant;
import java.util.Optional;

/** Encrypted keys in the {@code platform_key} table. */
public final class SqlPlatformKeyStore implements PlatformKeyStore {
    private final Database database;

    public SqlPlatformKeyStore(Database database) {
        this.database = database;
    }

    @Override
    public void add(Wrapped key) {
        database.change(transaction -> transaction
                .handle()
                .execute(
                        "INSERT INTO platform_key (fingerprint, requester, recipient, jwe, created_at) VALUES (?, ?, ?, ?, ?)",
                        key.fingerprint(),
                        key.requester(),
                        key.recipient(),
                        key.jwe(),
                        key.createdAt().toEpochMilli()));
    }

    @Override
    public Optional<Wrapped> find(String fingerprint) {
        return database.read(handle -> handle.select("SELECT * FROM platform_key WHERE fingerprint = ?", fingerprint)
                .map((row, context) -> new Wrapped(
                        fingerprint,
                        row.getString("requester"),
                        row.getString("recipient"),
                        row.getString("jwe"),
                        Columns.instant(row, "created_at")))
                .findOne());
    }

    @Override
    public void deleteOlderThan(Instant time) {
        database.change(transaction ->
                transaction.handle().execute("DELETE FROM platform_key WHERE created_at < ?", time.toEpochMilli()));
    }
}
