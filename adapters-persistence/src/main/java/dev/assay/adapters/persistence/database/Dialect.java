package dev.assay.adapters.persistence.database;

import com.zaxxer.hikari.HikariConfig;
import dev.assay.domain.text.InvalidInputException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;

/** One database, and all in which its kind differs from the other. Its {@code toString} names it, without any secret. */
sealed interface Dialect permits H2File, PostgresServer {

    static Dialect of(String jdbcUrl) {
        if (jdbcUrl.startsWith(H2File.SCHEME)) {
            return new H2File(jdbcUrl);
        }
        if (jdbcUrl.startsWith(PostgresServer.SCHEME)) {
            return new PostgresServer(jdbcUrl);
        }
        throw new InvalidInputException("database: the URL must start with jdbc:postgresql: or jdbc:h2:");
    }

    /** Whether other processes change the database too. */
    boolean shared();

    List<String> migrationLocations();

    /**
     * Looks at the database without changing it.
     *
     * @return empty when there is none yet
     */
    <T> Optional<T> inspect(Function<DataSource, T> look) throws SQLException;

    /** Changes the schema so that a kill at any moment leaves a state from which the next start can go on. */
    void alter(Consumer<DataSource> change) throws SQLException;

    /** {@link #alter} for a database that holds nothing worth keeping. */
    default void build(Consumer<DataSource> change) throws SQLException {
        alter(change);
    }

    void configure(HikariConfig config);

    /** Comes first in every transaction that writes. */
    void takeTurn(Handle handle);

    /** Follows every commit, and returns once that is on disk. */
    void sync(Handle handle);

    /** Gives unused space back, and returns whether much is left that only a write would free. */
    boolean shrink(Handle handle);

    /** Reads in a transaction that sees every table as of one moment. */
    void snapshot(Handle handle, Runnable reading);

    /** Gives some unused space back, as part of a write. */
    default void tidy(Handle handle) {}
}
