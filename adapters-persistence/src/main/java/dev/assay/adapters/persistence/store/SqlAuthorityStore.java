package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.CertificateAuthority;
import dev.assay.domain.certificate.IssuerKey;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.store.AuthorityStore;
import dev.assay.ports.out.store.Revisions;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** CAs in the {@code authority} table, and their keys in {@code issuer_key}. */
public final class SqlAuthorityStore implements AuthorityStore {
    private final Database database;
    private final StoredRevisions revisions;

    public SqlAuthorityStore(Database database, StoredRevisions revisions) {
        this.database = database;
        this.revisions = revisions;
    }

    @Override
    public List<CertificateAuthority> authorities() {
        return database.readDurable(SqlAuthorityStore::authorities);
    }

    @Override
    public List<IssuerKey> keys() {
        return database.readDurable(SqlAuthorityStore::keys);
    }

    @Override
    public void add(CertificateAuthority authority, List<IssuerKey> keys, AuditEvent event) {
        database.change(transaction -> {
            revisions.advance(transaction, Revisions.Topic.AUTHORITIES);
            Handle handle = transaction.handle();
            for (CertificateAuthority other : authorities(handle)) {
                if (!Collections.disjoint(
                        List.of(other.id(), other.name()), List.of(authority.id(), authority.name()))) {
                    throw RefusedException.conflict("the CA %s (%s) already has that id or name"
                            .formatted(other.id(), Printable.quoted(other.name())));
                }
            }
            keys.forEach(key -> insert(handle, key));
            handle.execute(
                    "INSERT INTO authority (id, name, by_default, issuer_id, created_at) VALUES (?, ?, ?, ?, ?)",
                    authority.id(),
                    authority.name(),
                    authority.byDefault(),
                    authority.issuerId(),
                    authority.createdAt().toEpochMilli());
            transaction.audit(event);
        });
    }

    @Override
    public void makeDefault(String id, AuditEvent event) {
        database.change(transaction -> {
            revisions.advance(transaction, Revisions.Topic.AUTHORITIES);
            transaction.handle().execute("UPDATE authority SET by_default = (id = ?)", id);
            transaction.audit(event);
        });
    }

    @Override
    public void rotate(String id, IssuerKey key, AuditEvent event) {
        database.change(transaction -> {
            revisions.advance(transaction, Revisions.Topic.AUTHORITIES);
            Handle handle = transaction.handle();
            insert(handle, key);
            handle.execute("""
                    INSERT INTO retired_key (issuer_id, authority_id, retired_at)
                    SELECT issuer_id, id, CAST(? AS BIGINT) FROM authority WHERE id = ?
                    """, event.at().toEpochMilli(), id);
            handle.execute("UPDATE authority SET issuer_id = ? WHERE id = ?", key.id(), id);
            transaction.audit(event);
        });
    }

    @Override
    public List<String> retiredKeys(String id) {
        return database.read(handle -> handle.select(
                        "SELECT issuer_id FROM retired_key WHERE authority_id = ? ORDER BY retired_at", id)
                .mapTo(String.class)
                .list());
    }

    private static void insert(Handle handle, IssuerKey key) {
        List<IssuerKey> present = keys(handle);
        if (present.stream().anyMatch(other -> other.id().equals(key.id()))) {
            throw RefusedException.conflict("the CA certificate " + key.subject() + " is here already");
        }
        List<String> chain = key.chain().stream()
                .map(certificate -> Base64.getEncoder().encodeToString(certificate.toArray()))
                .toList();
        handle.execute(
                "INSERT INTO issuer_key (id, ordinal, subject, chain, sealed_key, not_after) VALUES (?, ?, ?, ?, ?, ?)",
                key.id(),
                present.size(),
                Printable.of(key.subject()),
                Columns.json(chain),
                key.sealedKey().toArray(),
                key.notAfter().toEpochMilli());
    }

    private static List<CertificateAuthority> authorities(Handle handle) {
        return handle.select("SELECT * FROM authority ORDER BY created_at, id")
                .map((row, context) -> new CertificateAuthority(
                        row.getString("id"),
                        row.getString("name"),
                        row.getBoolean("by_default"),
                        row.getString("issuer_id"),
                        Columns.instant(row, "created_at")))
                .list();
    }

    private static List<IssuerKey> keys(Handle handle) {
        return handle.select("SELECT * FROM issuer_key ORDER BY ordinal")
                .map((row, context) -> new IssuerKey(
                        row.getString("id"),
                        row.getString("subject"),
                        Columns.texts(row, "chain").stream()
                                .map(text -> Bytes.of(Base64.getDecoder().decode(text)))
                                .toList(),
                        Bytes.of(row.getBytes("sealed_key")),
                        Columns.instant(row, "not_after")))
                .list();
    }
}
