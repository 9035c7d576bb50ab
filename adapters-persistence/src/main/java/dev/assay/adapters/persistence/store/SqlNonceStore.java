package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.store.NonceStore;
import dev.assay.ports.out.store.Revisions;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The nonces that couriers have signed, and the key that marks them. */
public final class SqlNonceStore implements NonceStore {

    private final Database database;
    private final StoredRevisions revisions;
    private final SecureRandom random;
    private volatile @Nullable Bytes key;

    public SqlNonceStore(Database database, StoredRevisions revisions, SecureRandom random) {
        this.random = random;
        this.database = database;
        this.revisions = revisions;
    }

    @Override
    public Bytes key() {
        Bytes known = key;
        if (known == null) {
            known = storedKey();
            key = known;
        }
        return known;
    }

    /** The first node to need the key makes it. */
    private Bytes storedKey() {
        byte[] candidate = new byte[32];
        random.nextBytes(candidate);
        return database.write(transaction -> {
            revisions.lock(transaction, Revisions.Topic.ACCESS);
            Handle handle = transaction.handle();
            Optional<byte[]> stored = handle.select("SELECT mac_key FROM auth_nonce_key")
                    .mapTo(byte[].class)
                    .findOne();
            if (stored.isEmpty()) {
                handle.createUpdate("INSERT INTO auth_nonce_key (mac_key) VALUES (?)")
                        .bind(0, candidate)
                        .execute();
            }
            return Bytes.of(stored.orElse(candidate));
        });
    }

    /** Should two nodes race, the primary key fails the second. */
    @Override
    public boolean spend(String nonce, Instant expiresAt) {
        return database.write(transaction -> {
            Handle handle = transaction.handle();
            boolean fresh = handle.select("SELECT nonce FROM auth_spent_nonce WHERE nonce = ?", nonce)
                    .mapTo(String.class)
                    .findOne()
                    .isEmpty();
            if (fresh) {
                handle.execute(
                        "INSERT INTO auth_spent_nonce (nonce, expires_at) VALUES (?, ?)",
                        nonce,
                        expiresAt.toEpochMilli());
            }
            return fresh;
        });
    }

    @Override
    public void deleteExpired(Instant now) {
        database.change(transaction ->
                transaction.handle().execute("DELETE FROM auth_spent_nonce WHERE expires_at < ?", now.toEpochMilli()));
    }
}
