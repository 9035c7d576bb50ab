package dev.assay.benchmarks.portal;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Fills an H2 database with copies of its one order and certificate, far faster than they could be issued. */
final class FilledArchive {
    private static final int BATCH = 10_000;
    private static final long YEAR_MILLIS = Duration.ofDays(365).toMillis();
    private static final long LIFE_MILLIS = Duration.ofDays(90).toMillis();

    /** Row n is for host n and one of 50 requesters. The rows span a year, and their keys grow with time as real ones do. */
    private static final String ROWS = """
            (SELECT X AS n, CAST(? AS BIGINT) + X * CAST(? AS BIGINT) AS at_ms FROM SYSTEM_RANGE(?, ?))""";

    private static final String TIME = "RIGHT(RAWTOHEX(CAST(at_ms AS BINARY(8))), 12)";
    private static final String ID = "CAST(" + TIME + " || '70008000000000000000' AS UUID)";
    private static final String SERIAL = "'4' || RIGHT(" + TIME + ", 11) || LPAD(n, 24, '0')";
    private static final String WHO = "'courier:' || MOD(n, 50), 'fleet-' || MOD(n, 50)";
    private static final String NAMES = "'[\"dns:host-' || n || '.example.com\"]'";

    private FilledArchive() {}

    static void fill(String jdbcUrl, String orderId, int rows) throws SQLException {
        String orders = """
                INSERT INTO certificate_order (id, created_at, requester, requester_name, submission, names, action, outcome,
                                               decision, policy_revision, status, serial)
                SELECT %s, at_ms, %s, submission, %s, action, outcome, decision, policy_revision, status, %s
                FROM %s, certificate_order WHERE id = ?""".formatted(ID, WHO, NAMES, SERIAL, ROWS);
        String certificates = """
                INSERT INTO certificate (serial, order_id, requester, requester_name, ca_id, issuer_id, subject, names, key_kind,
                                         key_fingerprint, not_before, not_after, der)
                SELECT %s, %s, %s, ca_id, issuer_id, 'CN=host-' || n || '.example.com', %s, key_kind, key_fingerprint,
                       at_ms, at_ms + %d, der
                FROM %s, certificate WHERE serial = (SELECT serial FROM certificate_order WHERE id = ?)""".formatted(SERIAL, ID, WHO, NAMES, LIFE_MILLIS, ROWS);
        long start = Instant.now().minus(Duration.ofHours(1)).toEpochMilli() - YEAR_MILLIS;
        try (Connection connection = DriverManager.getConnection(jdbcUrl)) {
            for (int first = 1; first <= rows; first += BATCH) {
                for (String sql : List.of(orders, certificates)) {
                    try (PreparedStatement insert = connection.prepareStatement(sql)) {
                        insert.setLong(1, start);
                        insert.setLong(2, YEAR_MILLIS / rows);
                        insert.setInt(3, first);
                        insert.setInt(4, Math.min(rows, first + BATCH - 1));
                        insert.setObject(5, UUID.fromString(orderId));
                        insert.executeUpdate();
                    }
                }
            }
        }
    }
}
