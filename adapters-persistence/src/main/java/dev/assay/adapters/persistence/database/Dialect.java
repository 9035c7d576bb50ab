package dev.assay.adapters.persistence.database;

import com.zaxxer.hikari.HikariConfig;
import dev.assay.domain.text.InvalidInputException;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** All that differs between the two databases. */
enum Dialect {
    /** One process owns the file. */
    H2 {
        @Override
        void sync(Handle handle) {
            handle.execute("CHECKPOINT SYNC");
        }
    },

    /** Any number of nodes share it, and a commit is on disk before anyone can see it. */
    POSTGRESQL {
        @Override
        void configure(HikariConfig config) {
            config.addDataSourceProperty("ApplicationName", "assay");
            config.addDataSourceProperty("reWriteBatchedInserts", "true");
            config.addDataSourceProperty("connectTimeout", "5");
            config.addDataSourceProperty("socketTimeout", "60");
            config.addDataSourceProperty("tcpKeepAlive", "true");
            // The server's own words would quote the values of a statement that failed.
            config.addDataSourceProperty("logServerErrorDetail", "false");
            // An asynchronous commit could lose a certificate that was handed out; stronger settings are left alone.
            config.setConnectionInitSql("""
                    SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'
                    """);
        }

        /**
         * The nodes' writers take turns, so a change sees the same serial world as on H2: rate limits are exact, the
         * audit chain has no fork, and there is no deadlock. A node that freezes loses its turn after ten seconds.
         */
        @Override
        void takeTurn(Handle handle) {
            handle.select(
                            "SELECT set_config('idle_in_transaction_session_timeout', '10s', true), pg_advisory_xact_lock(?)",
                            WRITER_LOCK)
                    .map((row, context) -> true)
                    .one();
        }
    };

    /** "ASSAY" in ASCII. */
    private static final long WRITER_LOCK = 0x4153534159L;

    static Dialect of(String jdbcUrl) {
        if (jdbcUrl.startsWith("jdbc:h2:")) {
            return H2;
        }
        if (jdbcUrl.startsWith("jdbc:postgresql:")) {
            return POSTGRESQL;
        }
        throw new InvalidInputException("database: the URL must start with jdbc:postgresql: or jdbc:h2:");
    }

    /** Whether other processes change the database too. */
    boolean shared() {
        return this == POSTGRESQL;
    }

    List<String> migrationLocations() {
        String common = "classpath:dev/assay/migrations";
        return this == H2 ? List.of(common) : List.of(common, "classpath:dev/assay/postgresql");
    }

    void configure(HikariConfig config) {}

    /** Comes first in every transaction that writes. */
    void takeTurn(Handle handle) {}

    /** Follows every commit, and returns once that is on disk. */
    void sync(Handle handle) {}
}
