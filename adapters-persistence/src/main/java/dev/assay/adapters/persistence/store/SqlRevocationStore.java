package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.Mark;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.adapters.persistence.database.Transaction;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.RevocationUrls;
import dev.assay.domain.certificate.Serial;
import dev.assay.ports.out.store.Revisions;
import dev.assay.ports.out.store.RevocationStore;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Revocations in the {@code revocation} table, and banned keys in {@code compromised_key}. */
public final class SqlRevocationStore implements RevocationStore {
    private final Database database;
    private final StoredRevisions revisions;

    public SqlRevocationStore(Database database, StoredRevisions revisions) {
        this.database = database;
        this.revisions = revisions;
    }

    @Override
    public boolean revoke(IssuedCertificate certificate, Revocation revocation, AuditEvent event) {
        return database.write(transaction -> {
            revisions.lock(transaction, Revisions.Topic.REVOCATIONS);
            boolean revoked = withdraw(transaction, List.of(certificate), revocation);
            boolean banned = revocation.reason() == RevocationReason.KEY_COMPROMISE
                    && ban(transaction.handle(), certificate.keyFingerprint());
            if (banned) {
                revisions.advance(transaction, Revisions.Topic.COMPROMISED_KEYS);
            }
            if (revoked || banned) {
                transaction.audit(event);
            }
            return revoked || banned;
        });
    }

    @Override
    public void revokeAll(List<IssuedCertificate> certificates, Revocation revocation, AuditEvent event) {
        database.change(transaction -> {
            if (withdraw(transaction, certificates, revocation)) {
                transaction.audit(event);
            }
        });
    }

    @Override
    public List<IssuedCertificate> liveUnder(String issuerId, Instant now, @Nullable Serial after, int limit) {
        return database.read(
                handle -> handle.select("""
                        SELECT * FROM certificate
                        WHERE serial > ? AND issuer_id = ? AND revoked_at IS NULL AND not_after >= ?
                        ORDER BY serial LIMIT ?
                        """, after == null ? "" : after.hex(), issuerId, now.toEpochMilli(), limit)
                        .map((row, context) -> SqlCertificateStore.certificate(row))
                        .list());
    }

    @Override
    public Map<Serial, Revocation> revoked(List<String> issuerIds, @Nullable Integer shard, Instant unexpiredAt) {
        return database.readDurable(handle -> {
            Map<Serial, Revocation> revoked = new TreeMap<>(Comparator.comparing(Serial::hex));
            for (String issuerId : issuerIds) {
                handle.select(
                                "SELECT * FROM revocation WHERE issuer_id = ? AND shard BETWEEN ? AND ? AND not_after >= ?",
                                issuerId,
                                shard == null ? -1 : shard,
                                shard == null ? RevocationUrls.SHARDS : shard,
                                unexpiredAt.toEpochMilli())
                        .map((row, context) -> Map.entry(new Serial(row.getString("serial")), revocation(row)))
                        .forEach(entry -> revoked.put(entry.getKey(), entry.getValue()));
            }
            return revoked;
        });
    }

    @Override
    public List<Serial> certifying(String keyFingerprint, Instant now) {
        return database.read(handle -> handle.select(
                        "SELECT serial FROM certificate WHERE key_fingerprint = ? AND not_after >= ?",
                        keyFingerprint,
                        now.toEpochMilli())
                .map((row, context) -> new Serial(row.getString("serial")))
                .list());
    }

    @Override
    public Set<String> bannedKeys() {
        return database.read(handle -> handle.select("SELECT key_fingerprint FROM compromised_key")
                .mapTo(String.class)
                .set());
    }

    @Override
    public void remember(RevocationUrls urls) {
        database.change(transaction -> {
            revisions.lock(transaction, Revisions.Topic.REVOCATIONS);
            if (!addresses(transaction.handle()).contains(urls)) {
                transaction.handle().execute("INSERT INTO revocation_address (url) VALUES (?)", urls.base());
                revisions.advance(transaction, Revisions.Topic.REVOCATIONS);
            }
        });
    }

    @Override
    public List<RevocationUrls> addresses() {
        return database.read(SqlRevocationStore::addresses);
    }

    /** Whether that changed anything. What replaces a revoked certificate is no renewal. */
    private boolean withdraw(Transaction transaction, List<IssuedCertificate> certificates, Revocation revocation) {
        boolean changed = false;
        for (IssuedCertificate certificate : certificates) {
            if (mark(transaction.handle(), certificate, revocation)) {
                changed = true;
                UUID order = certificate.orderId();
                if (order != null) {
                    database.marks().remove(transaction, order, Mark.Kind.LIVE);
                }
            }
        }
        if (changed) {
            revisions.advance(transaction, Revisions.Topic.REVOCATIONS);
        }
        return changed;
    }

    /** Whether the certificate's revocation, or its reason, is new. */
    static boolean mark(Handle handle, IssuedCertificate certificate, Revocation revocation) {
        String serial = certificate.serial().hex();
        long at = revocation.at().toEpochMilli();
        int reason = revocation.reason().code();
        int first = handle.execute(
                "UPDATE certificate SET revoked_at = ?, revocation_reason = ? WHERE serial = ? AND revoked_at IS NULL",
                at,
                reason,
                serial);
        if (first == 0) {
            return revocation.reason() == RevocationReason.KEY_COMPROMISE && changeReason(handle, serial, reason);
        }
        handle.execute(
                "INSERT INTO revocation (serial, issuer_id, shard, revoked_at, reason, not_after) VALUES (?, ?, ?, ?, ?, ?)",
                serial,
                certificate.issuerId(),
                RevocationUrls.shardOf(certificate.serial()),
                at,
                reason,
                certificate.validity().notAfter().toEpochMilli());
        if (certificate.fromUpstream()) {
            SqlUpstreamStore.queueRevocation(handle, certificate.serial(), revocation.at());
        }
        return true;
    }

    private static boolean changeReason(Handle handle, String serial, int reason) {
        handle.execute("UPDATE certificate SET revocation_reason = ? WHERE serial = ?", reason, serial);
        return handle.execute(
                        "UPDATE revocation SET reason = ? WHERE serial = ? AND reason <> ?", reason, serial, reason)
                > 0;
    }

    /** Whether the ban is new. */
    static boolean ban(Handle handle, String fingerprint) {
        boolean known = handle.select("SELECT 1 FROM compromised_key WHERE key_fingerprint = ?", fingerprint)
                .mapTo(Integer.class)
                .findOne()
                .isPresent();
        if (!known) {
            handle.execute("INSERT INTO compromised_key (key_fingerprint) VALUES (?)", fingerprint);
        }
        return !known;
    }

    private static List<RevocationUrls> addresses(Handle handle) {
        return handle.select("SELECT url FROM revocation_address ORDER BY url")
                .map((row, context) -> new RevocationUrls(row.getString("url")))
                .list();
    }

    static Revocation revocation(ResultSet row) throws SQLException {
        return new Revocation(
                Columns.instant(row, "revoked_at"),
                RevocationReason.ofCode(row.getInt("reason")).orElseThrow());
    }
}
