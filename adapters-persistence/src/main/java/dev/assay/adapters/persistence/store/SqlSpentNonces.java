package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.acme.SpentNonces;
import java.util.Optional;

/** Spent nonces in the {@code acme_spent_nonce} table, whose primary key lets only one use succeed. */
public final class SqlSpentNonces implements SpentNonces {
    private final Database database;

    public SqlSpentNonces(Database database) {
        this.database = database;
    }

    @Override
    public Bytes key(Bytes candidate) {
        Optional<Bytes> stored = storedKey();
        if (stored.isPresent()) {
            return stored.get();
        }
        isFirst(() -> database.change(transaction -> transaction
                .handle()
                .execute("INSERT INTO acme_nonce_key (id, sealed_key) VALUES (?, ?)", 1, candidate.toArray())));
        return storedKey().orElseThrow();
    }

    @Override
    public boolean spend(long nonce) {
        return isFirst(() ->
                database.changeUnsynced(handle -> handle.execute("INSERT INTO acme_spent_nonce VALUES (?)", nonce)));
    }

    @Override
    public void prune(long below) {
        database.changeUnsynced(handle -> handle.execute("DELETE FROM acme_spent_nonce WHERE nonce < ?", below));
    }

    private Optional<Bytes> storedKey() {
        return database.readDurable(handle -> handle.select("SELECT sealed_key FROM acme_nonce_key")
                .map((row, context) -> Bytes.of(row.getBytes(1)))
                .findOne());
    }

    /** Runs an insert, and returns false when the row was there already. */
    private static boolean isFirst(Runnable insert) {
        try {
            insert.run();
            return true;
        } catch (RefusedException e) {
            if (e.reason() != RefusedException.Reason.CONFLICT) {
                throw e;
            }
            return false;
        }
    }
}
