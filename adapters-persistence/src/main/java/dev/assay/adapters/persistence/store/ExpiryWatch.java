package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.Mark;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.ports.out.store.ActivityStore.Expiry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The {@code expiry_watch} table: the certificates in the order in which they end. */
final class ExpiryWatch {

    private static final int PART = 200;

    private record Watched(long notAfter, String serial) {}

    private static final Comparator<IssuedCertificate> SOONEST = Comparator.comparing(
                    (IssuedCertificate certificate) -> certificate.validity().notAfter())
            .thenComparing(certificate -> certificate.serial().hex());

    private ExpiryWatch() {}

    static void add(Handle handle, Collection<Expiry> expiries) {
        try (PreparedBatch batch = handle.prepareBatch("INSERT INTO expiry_watch (not_after, serial) VALUES (?, ?)")) {
            expiries.forEach(expiry ->
                    batch.add(expiry.notAfter().toEpochMilli(), expiry.serial().hex()));
            batch.execute();
        }
    }

    /** Deletes the rows that it passes over, so that each is passed over once. */
    static List<IssuedCertificate> soonest(
            Database database, Instant now, Instant before, Collection<Expiry> unsettled, int limit) {
        Set<IssuedCertificate> found = new TreeSet<>(SOONEST);
        Watched last = new Watched(0, "");
        List<Watched> part;
        do {
            part = after(database, last, before);
            List<Watched> done = new ArrayList<>();
            for (Watched watched : part) {
                if (found.size() < limit) {
                    inForce(database, watched.serial(), now).ifPresentOrElse(found::add, () -> done.add(watched));
                }
                last = watched;
            }
            delete(database, done);
        } while (part.size() == PART && found.size() < limit);
        unsettled.stream()
                .filter(expiry -> expiry.notAfter().isBefore(before))
                .sorted(Comparator.comparing(Expiry::notAfter))
                .flatMap(expiry -> inForce(database, expiry.serial().hex(), now).stream())
                .limit(limit)
                .forEach(found::add);
        return found.stream().limit(limit).toList();
    }

    private static List<Watched> after(Database database, Watched last, Instant before) {
        return database.read(handle -> handle.select(
                        """
                        SELECT not_after, serial FROM expiry_watch
                        WHERE not_after >= ? AND not_after < ? AND (not_after > ? OR serial > ?)
                        ORDER BY not_after, serial LIMIT ?
                        """, last.notAfter(), before.toEpochMilli(), last.notAfter(), last.serial(), PART)
                .map((row, context) -> new Watched(row.getLong(1), row.getString(2)))
                .list());
    }

    /** The certificate, if it is live and no unrevoked one of its profile outlasts it. */
    private static Optional<IssuedCertificate> inForce(Database database, String serial, Instant now) {
        return database.readDurable(handle -> handle.select("""
                        SELECT c.*, m.fingerprint, m.moment FROM certificate c
                        JOIN history_mark m ON m.order_id = c.order_id AND m.kind = 'LIVE'
                        WHERE c.serial = ? AND c.not_after >= ?
                        """, serial, now.toEpochMilli())
                        .map((row, context) -> Map.entry(
                                SqlCertificateStore.certificate(row),
                                new Mark(
                                        Mark.Kind.LIVE,
                                        row.getObject("fingerprint", UUID.class),
                                        row.getLong("moment"))))
                        .findOne())
                .filter(live -> database.marks().after(live.getValue(), 1, null).isEmpty())
                .map(Map.Entry::getKey);
    }

    private static void delete(Database database, List<Watched> done) {
        if (done.isEmpty()) {
            return;
        }
        database.change(transaction -> {
            try (PreparedBatch batch =
                    transaction.handle().prepareBatch("DELETE FROM expiry_watch WHERE not_after = ? AND serial = ?")) {
                done.forEach(watched -> batch.add(watched.notAfter(), watched.serial()));
                batch.execute();
            }
        });
    }
}
