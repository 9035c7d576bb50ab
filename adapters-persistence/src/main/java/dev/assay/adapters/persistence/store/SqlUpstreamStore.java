package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.domain.acme.AccountKey;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.store.UpstreamStore;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The {@code upstream_*} tables. */
public final class SqlUpstreamStore implements UpstreamStore {
    private final Database database;

    public SqlUpstreamStore(Database database) {
        this.database = database;
    }

    @Override
    public AccountKey accountKey(String caId, URI directory, AccountKey offered) {
        return database.write(transaction -> {
            Handle handle = transaction.handle();
            Optional<AccountKey> stored = handle.select(
                            "SELECT * FROM upstream_account WHERE directory = ? AND ca_id = ?",
                            directory.toString(),
                            caId)
                    .map((row, context) ->
                            new AccountKey(Bytes.of(row.getBytes("public_key")), Bytes.of(row.getBytes("sealed_key"))))
                    .findOne();
            if (stored.isEmpty()) {
                handle.execute(
                        "INSERT INTO upstream_account (directory, ca_id, public_key, sealed_key) VALUES (?, ?, ?, ?)",
                        directory.toString(),
                        caId,
                        offered.publicKey().toArray(),
                        offered.sealedKey().toArray());
            }
            return stored.orElse(offered);
        });
    }

    @Override
    public String chainPem(String issuerId) {
        return database.read(handle -> chain(handle, issuerId).orElseThrow());
    }

    @Override
    public List<Unsent> dueRevocations(Instant now, int limit) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM upstream_revocation WHERE due_at <= ? ORDER BY due_at LIMIT ?",
                        now.toEpochMilli(),
                        limit)
                .map((row, context) -> new Unsent(new Serial(row.getString("serial")), row.getInt("attempts")))
                .list());
    }

    @Override
    public boolean claim(Unsent revocation, Instant nextAttempt) {
        String claim =
                "UPDATE upstream_revocation SET attempts = attempts + 1, due_at = ? WHERE serial = ? AND attempts = ?";
        return database.write(transaction -> transaction
                        .handle()
                        .execute(
                                claim,
                                nextAttempt.toEpochMilli(),
                                revocation.serial().hex(),
                                revocation.attempts()))
                > 0;
    }

    @Override
    public void settle(Serial serial, AuditEvent event) {
        database.change(transaction -> {
            if (transaction.handle().execute("DELETE FROM upstream_revocation WHERE serial = ?", serial.hex()) > 0) {
                transaction.audit(event);
            }
        });
    }

    static void addChain(Handle handle, String issuerId, String pem) {
        if (chain(handle, issuerId).isEmpty()) {
            handle.execute("INSERT INTO upstream_chain (issuer_id, pem) VALUES (?, ?)", issuerId, pem);
        }
    }

    static void queueRevocation(Handle handle, Serial serial, Instant now) {
        handle.execute(
                "INSERT INTO upstream_revocation (serial, attempts, due_at) VALUES (?, 0, ?)",
                serial.hex(),
                now.toEpochMilli());
    }

    private static Optional<String> chain(Handle handle, String issuerId) {
        return handle.select("SELECT pem FROM upstream_chain WHERE issuer_id = ?", issuerId)
                .mapTo(String.class)
                .findOne();
    }
}
