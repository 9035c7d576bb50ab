package dev.assay.conformance.durability;

import dev.assay.adapters.persistence.database.Schema;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Looks at databases behind the server's back, in ways that share no code with it. */
final class Sql {
    private Sql() {}

    static int schemaVersion(String url) {
        return Jdbi.create(url).withHandle(Schema::versionOf);
    }

    /** Every row of every table, as sorted text. */
    static Map<String, List<String>> everything(String url) {
        return Jdbi.create(url)
                .withHandle(handle -> tables(handle).stream()
                        .collect(Collectors.toMap(
                                table -> table,
                                table -> handle.select("SELECT * FROM " + table).mapToMap().list().stream()
                                        .map(Sql::text)
                                        .sorted()
                                        .toList())));
    }

    /** Makes a database of schema 1 that holds as much of another's data as that schema can. */
    static void copyIntoFirstSchema(String from, String to) {
        Flyway.configure()
                .dataSource(to, null, null)
                .locations(Stream.of("dev/assay/migrations", "dev/assay/postgresql")
                        .limit(to.startsWith("jdbc:h2:") ? 1 : 2)
                        .toArray(String[]::new))
                .target("1")
                .load()
                .migrate();
        try (Handle source = Jdbi.open(from);
                Handle target = Jdbi.open(to)) {
            target.execute("DELETE FROM audit_head");
            for (String table : List.of(
                    "issuer_key", "authority", "certificate_order", "certificate", "audit_entry", "audit_head")) {
                List<String> columns = target.select(
                                "SELECT LOWER(column_name) FROM information_schema.columns WHERE LOWER(table_name) = ? AND LOWER(table_schema) = 'public'",
                                table)
                        .mapTo(String.class)
                        .list();
                String insert = "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES (:"
                        + String.join(", :", columns) + ")";
                source.select("SELECT * FROM " + table)
                        .mapToMap()
                        .forEach(row -> target.createUpdate(insert).bindMap(row).execute());
            }
        }
    }

    private static List<String> tables(Handle handle) {
        return handle.select("""
                SELECT LOWER(table_name) FROM information_schema.tables
                WHERE LOWER(table_schema) = 'public' AND table_name <> 'flyway_schema_history'
                """).mapTo(String.class).list();
    }

    private static String text(Map<String, Object> row) {
        Map<String, Object> sorted = new TreeMap<>(row);
        sorted.replaceAll((column, value) ->
                value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value);
        return sorted.toString();
    }
}
