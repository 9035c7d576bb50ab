package dev.assay.conformance.support;

import dev.assay.adapters.persistence.database.Database;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The two kinds of database. */
public enum Engine {
    H2,
    POSTGRESQL;

    /** The one that servers use unless a test says otherwise: {@code -Dassay.database=postgresql} changes it. */
    public static final Engine DEFAULT =
            valueOf(System.getProperty("assay.database", "h2").toUpperCase(Locale.ROOT));

    private static final Map<Path, String> CREATED = new ConcurrentHashMap<>();

    /** The JDBC URL of the database that goes with a data directory. It is empty when first asked for. */
    public String url(Path directory) {
        return this == H2
                ? Database.h2Url(directory)
                : CREATED.computeIfAbsent(directory, unused -> Postgres.shared().newDatabase());
    }
}
