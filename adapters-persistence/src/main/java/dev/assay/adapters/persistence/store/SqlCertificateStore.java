package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.domain.access.Party;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Certificates in the {@code certificate} table. */
public final class SqlCertificateStore implements CertificateStore {
    /** Takes a {@link #row}. */
    static final String INSERT = """
            INSERT INTO certificate (serial, order_id, requester, requester_name, ca_id, issuer_id, subject, names,
                                     key_kind, key_fingerprint, not_before, not_after, der)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
            """;

    private final Database database;

    public SqlCertificateStore(Database database) {
        this.database = database;
    }

    @Override
    public void add(IssuedCertificate certificate, AuditEvent event) {
        database.change(transaction -> {
            transaction.append(INSERT, row(certificate));
            transaction.audit(event);
        });
    }

    @Override
    public Optional<IssuedCertificate> find(Serial serial) {
        return database.lookUpDurable(
                "SELECT * FROM certificate WHERE serial = ?", serial.hex(), SqlCertificateStore::certificate);
    }

    @Override
    public Page<IssuedCertificate> list(Filter filter, Instant now, PageRequest page) {
        Selection selection = new Selection("certificate")
                .where(
                        "serial < ?",
                        page.cursorAs(cursor -> Serial.parse(cursor).hex()))
                .where("not_after < ?", Columns.millis(filter.expiresBefore()))
                .containing(filter.search(), "names", "subject", "serial", "requester_name");
        if (filter.owner() == null) {
            selection.where("requester <> ?", Party.SERVER.key());
        } else {
            selection.where("requester = ?", filter.owner());
        }
        if (filter.status() != null) {
            switch (filter.status()) {
                case VALID -> selection.where("revoked_at IS NULL AND not_after >= ?", now.toEpochMilli());
                case EXPIRED -> selection.where("revoked_at IS NULL AND not_after < ?", now.toEpochMilli());
                case REVOKED -> selection.where("revoked_at IS NOT NULL");
            }
        }
        return database.readDurable(handle -> selection.page(
                handle,
                "serial DESC",
                page,
                (row, context) -> certificate(row),
                certificate -> certificate.serial().hex()));
    }

    static @Nullable Object[] row(IssuedCertificate certificate) {
        return new @Nullable Object[] {
            certificate.serial().hex(),
            certificate.orderId(),
            certificate.requestedBy().key(),
            certificate.requestedBy().name(),
            certificate.caId(),
            certificate.issuerId(),
            certificate.subject(),
            Columns.names(certificate.names()),
            certificate.keyKind(),
            certificate.keyFingerprint(),
            certificate.validity().notBefore().toEpochMilli(),
            certificate.validity().notAfter().toEpochMilli(),
            certificate.der().toArray()
        };
    }

    static IssuedCertificate certificate(ResultSet row) throws SQLException {
        Instant revokedAt = Columns.optionalInstant(row, "revoked_at");
        Revocation revocation = revokedAt == null
                ? null
                : new Revocation(
                        revokedAt,
                        RevocationReason.ofCode(row.getInt("revocation_reason")).orElseThrow());
        return new IssuedCertificate(
                new Serial(row.getString("serial")),
                row.getObject("order_id", UUID.class),
                Columns.requester(row),
                row.getString("ca_id"),
                row.getString("issuer_id"),
                row.getString("subject"),
                Columns.names(row),
                row.getString("key_kind"),
                row.getString("key_fingerprint"),
                new Validity(Columns.instant(row, "not_before"), Columns.instant(row, "not_after")),
                Bytes.of(row.getBytes("der")),
                revocation);
    }
}
