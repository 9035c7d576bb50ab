package dev.assay.adapters.persistence.backup;

import dev.assay.adapters.persistence.database.Schema;
import dev.assay.domain.text.Ascii;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** What the database says of its own tables, so that backups need no change when a migration adds one. */
final class Tables {
    private Tables() {}

    /** Every table of data, each after those that it refers to. */
    static List<String> parentsFirst(Handle handle) throws SQLException {
        DatabaseMetaData catalog = handle.getConnection().getMetaData();
        String schema = handle.getConnection().getSchema();
        List<String> tables = handle.select("""
                        SELECT table_name FROM information_schema.tables
                        WHERE table_schema = ? AND table_type = 'BASE TABLE' AND table_name <> ?
                        ORDER BY table_name
                        """, schema, Schema.HISTORY_TABLE)
                .mapTo(String.class)
                .list();
        Set<String> ordered = new LinkedHashSet<>();
        Set<String> seen = new HashSet<>();
        for (String table : tables) {
            visit(catalog, schema, table, seen, ordered);
        }
        return ordered.stream().map(Ascii::fold).toList();
    }

    /** Makes generated keys go on after the highest that was restored. */
    static void advanceIdentities(Handle handle) throws SQLException {
        List<Map.Entry<String, String>> identities = handle.select(
                        "SELECT table_name, column_name FROM information_schema.columns WHERE table_schema = ? AND is_identity = 'YES'",
                        handle.getConnection().getSchema())
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .list();
        for (Map.Entry<String, String> identity : identities) {
            long highest = handle.select(
                            "SELECT COALESCE(MAX(%s), 0) FROM %s".formatted(identity.getValue(), identity.getKey()))
                    .mapTo(long.class)
                    .one();
            handle.execute("ALTER TABLE " + identity.getKey() + " ALTER COLUMN " + identity.getValue()
                    + " RESTART WITH " + (highest + 1));
        }
    }

    private static void visit(
            DatabaseMetaData catalog, String schema, String table, Set<String> seen, Set<String> ordered)
            throws SQLException {
        if (seen.add(table)) {
            try (ResultSet keys = catalog.getImportedKeys(null, schema, table)) {
                while (keys.next()) {
                    visit(catalog, schema, keys.getString("PKTABLE_NAME"), seen, ordered);
                }
            }
            ordered.add(table);
        }
    }
}
