package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.order.Order;
import dev.assay.ports.out.store.Archive;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;

/** Walks the {@code certificate_order} and {@code certificate} tables along their primary keys. */
public final class SqlArchive implements Archive {

    private static final int PART = 1000;

    private final Database database;

    public SqlArchive(Database database) {
        this.database = database;
    }

    @Override
    public long countOrders() {
        return database.read(handle -> handle.select("SELECT COUNT(*) FROM certificate_order")
                .mapTo(long.class)
                .one());
    }

    @Override
    public void orders(Consumer<Order> visitor) {
        UUID last = new UUID(0, 0);
        for (long left = countOrders(); left > 0; left -= PART) {
            UUID after = last;
            long limit = Math.min(left, PART);
            List<Order> part = database.read(handle -> handle.select(
                            "SELECT * FROM certificate_order WHERE id > ? ORDER BY id LIMIT ?", after, limit)
                    .map((row, context) -> SqlOrderStore.order(row))
                    .list());
            if (part.isEmpty()) {
                return;
            }
            part.forEach(visitor);
            last = part.get(part.size() - 1).id();
        }
    }

    @Override
    public void liveCertificates(Instant now, Consumer<IssuedCertificate> visitor) {
        List<IssuedCertificate> part = List.of();
        do {
            String after =
                    part.isEmpty() ? "" : part.get(part.size() - 1).serial().hex();
            part = database.readDurable(handle -> handle.select("""
                            SELECT * FROM certificate
                            WHERE serial > ? AND not_after >= ? AND revoked_at IS NULL AND order_id IS NOT NULL
                            ORDER BY serial LIMIT ?
                            """, after, now.toEpochMilli(), PART)
                    .map((row, context) -> SqlCertificateStore.certificate(row))
                    .list());
            part.forEach(visitor);
        } while (part.size() == PART);
    }
}
