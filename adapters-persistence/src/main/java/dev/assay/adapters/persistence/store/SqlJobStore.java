package dev.assay.adapters.persistence.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.Transaction;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.OrderStatus;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.store.JobStore;
import dev.assay.ports.out.store.OrderStore;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Jobs in the {@code order_job} table. */
public final class SqlJobStore implements JobStore {
    private static final String HELD = " WHERE order_id = ? AND holder = ?";

    private final Database database;

    public SqlJobStore(Database database) {
        this.database = database;
    }

    @Override
    public boolean open(Job job, @Nullable IssuedCertificate precertificate, Instant dueAt, AuditEvent event) {
        return database.write(transaction -> {
            Handle handle = transaction.handle();
            String toPending = "UPDATE certificate_order SET status = 'pending' WHERE id = ? AND status = 'processing'";
            if (handle.execute(toPending, job.orderId()) == 0) {
                return false;
            }
            Bytes csr = job.csr();
            handle.createUpdate(
                            "INSERT INTO order_job (order_id, ca_id, profile, serial, csr, attempts, due_at) VALUES (?, ?, ?, ?, ?, 0, ?)")
                    .bind(0, job.orderId())
                    .bind(1, job.caId())
                    .bind(2, job.profile().getBytes(UTF_8))
                    .bind(
                            3,
                            precertificate == null
                                    ? null
                                    : precertificate.serial().hex())
                    .bind(4, csr == null ? null : csr.toArray())
                    .bind(5, dueAt.toEpochMilli())
                    .execute();
            if (precertificate != null) {
                transaction.append(SqlCertificateStore.INSERT, SqlCertificateStore.row(precertificate));
            }
            transaction.audit(event);
            return true;
        });
    }

    @Override
    public List<UUID> due(Instant now) {
        return database.read(handle -> handle.select(
                        "SELECT order_id FROM order_job WHERE due_at <= ? ORDER BY due_at LIMIT 1000",
                        now.toEpochMilli())
                .map((row, context) -> row.getObject(1, UUID.class))
                .list());
    }

    @Override
    public Optional<Job> claim(Lease lease, Instant now, Instant until) {
        return database.write(transaction -> {
            Handle handle = transaction.handle();
            handle.execute("""
                    UPDATE order_job SET holder = ?, due_at = ?, attempts = attempts + 1
                    WHERE order_id = ? AND (due_at <= ? OR attempts = 0)
                    """, lease.holder(), until.toEpochMilli(), lease.orderId(), now.toEpochMilli());
            return handle.select("SELECT * FROM order_job" + HELD, lease.orderId(), lease.holder())
                    .map((row, context) -> job(row))
                    .findOne();
        });
    }

    @Override
    public boolean extend(Lease lease, Instant until) {
        return database.write(transaction -> set(transaction, lease, "due_at = ?", until.toEpochMilli()));
    }

    @Override
    public boolean noteUpstreamUrl(Lease lease, String url) {
        return database.write(transaction -> set(transaction, lease, "upstream_url = ?", url));
    }

    @Override
    public Optional<String> upstreamUrl(Lease lease) {
        return database.readDurable(
                handle -> handle.select("SELECT upstream_url FROM order_job" + HELD, lease.orderId(), lease.holder())
                        .mapTo(String.class)
                        .findOne());
    }

    @Override
    public void postpone(Lease lease, Instant dueAt, String problem) {
        database.change(transaction -> {
            if (set(transaction, lease, "holder = NULL, due_at = ?", dueAt.toEpochMilli())) {
                transaction
                        .handle()
                        .execute("UPDATE certificate_order SET error = ? WHERE id = ?", problem, lease.orderId());
            }
        });
    }

    @Override
    public void end(Lease lease, Job job, Ending ending, AuditEvent event) {
        database.change(transaction -> {
            Handle handle = transaction.handle();
            if (handle.execute("DELETE FROM order_job" + HELD, lease.orderId(), lease.holder()) == 0) {
                return;
            }
            Order order = ending.order();
            IssuedCertificate certificate = ending.certificate();
            OrderStore.Signed released = null;
            if (certificate != null) {
                prepare(handle, certificate, ending.upstreamChainPem());
                if (order.status() == OrderStatus.COMPLETE) {
                    released = new OrderStore.Signed(certificate, job.profile());
                } else {
                    transaction.append(SqlCertificateStore.INSERT, SqlCertificateStore.row(certificate));
                    SqlRevocationStore.mark(
                            transaction.handle(),
                            certificate,
                            new Revocation(event.at(), RevocationReason.CESSATION_OF_OPERATION));
                }
            }
            handle.execute(
                    "UPDATE certificate_order SET outcome = ?, decision = ? WHERE id = ?",
                    order.decision().outcome().toString(),
                    Columns.json(order.decision()),
                    order.id());
            new SqlOrderStore(database).finish(transaction, order, released, event);
        });
    }

    /** Stores an upstream certificate's issuers, or takes away the precertificate that the certificate replaces. */
    private static void prepare(Handle handle, IssuedCertificate certificate, @Nullable String upstreamChainPem) {
        String serial = certificate.serial().hex();
        if (upstreamChainPem != null) {
            SqlUpstreamStore.addChain(handle, certificate.issuerId(), upstreamChainPem);
        } else if (handle.execute("DELETE FROM certificate WHERE serial = ? AND revoked_at IS NULL", serial) == 0) {
            throw RefusedException.conflict("the precertificate " + serial + " was revoked while it was being logged");
        }
    }

    private static boolean set(Transaction transaction, Lease lease, String assignment, Object value) {
        return transaction
                        .handle()
                        .execute("UPDATE order_job SET " + assignment + HELD, value, lease.orderId(), lease.holder())
                > 0;
    }

    private static Job job(ResultSet row) throws SQLException {
        String serial = row.getString("serial");
        byte[] csr = row.getBytes("csr");
        return new Job(
                row.getObject("order_id", UUID.class),
                row.getString("ca_id"),
                new String(row.getBytes("profile"), UTF_8),
                serial == null ? null : new Serial(serial),
                csr == null ? null : Bytes.of(csr),
                row.getString("upstream_url"),
                row.getInt("attempts"));
    }
}
