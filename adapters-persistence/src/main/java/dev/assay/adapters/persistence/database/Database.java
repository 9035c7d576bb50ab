package dev.assay.adapters.persistence.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.InvalidInputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jspecify.annotations.Nullable;

/** An open, migrated database. */
public final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 10;
    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(5);

    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final GroupCommit writer;

    private final Dialect dialect;
    private final Marks marks;

    private Database(HikariDataSource pool, Dialect dialect) {
        this.pool = pool;
        this.dialect = dialect;
        this.jdbi = Jdbi.create(pool);
        // By default an error quotes the values of its statement, and those may be secret.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        this.marks = new Marks(this, dialect.shared() ? null : jdbi.withHandle(Marks::load));
        this.writer = new GroupCommit(jdbi, dialect);
    }

    /** The URL of the H2 database in a directory. */
    public static String h2Url(Path directory) {
        String file = directory.toAbsolutePath().resolve("assay").toString();
        if (file.contains(";")) {
            throw new InvalidInputException(directory + ": H2 cannot keep a database in a path that holds ';'");
        }
        // Never set RETENTION_TIME=0: H2 then loses rows on a kill, even after a sync.
        return "jdbc:h2:file:" + file + ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64";
    }

    /** Connects, and brings the schema up to date. */
    public static Database open(String jdbcUrl) {
        Dialect dialect = Dialect.of(jdbcUrl);
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(jdbcUrl);
        config.setPoolName("database");
        config.setMaximumPoolSize(CONNECTIONS);
        config.setConnectionTimeout(CONNECTION_WAIT.toMillis());
        dialect.configure(config);
        HikariDataSource pool = new HikariDataSource(config);
        try {
            Flyway.configure()
                    .dataSource(pool)
                    .locations(dialect.migrationLocations().toArray(String[]::new))
                    .ignoreMigrationPatterns(new String[0])
                    .load()
                    .migrate();
            return new Database(pool, dialect);
        } catch (RuntimeException e) {
            pool.close();
            throw e;
        }
    }

    /** Whether other nodes change the database too. */
    public boolean shared() {
        return dialect.shared();
    }

    public Marks marks() {
        return marks;
    }

    /** Runs a query. It may see rows that are committed and not yet synced; see {@link #readDurable}. */
    public <T extends @Nullable Object> T read(Function<Handle, T> query) {
        try (Handle handle = jdbi.open()) {
            return query.apply(handle);
        } catch (JdbiException e) {
            throw Failures.translate(e);
        }
    }

    /** Runs a query whose result leaves the server, and returns once all that it saw is on disk. */
    public <T> T readDurable(Function<Handle, T> query) {
        T result = read(query);
        if (!dialect.shared()) {
            writer.awaitSync();
        }
        return result;
    }

    /**
     * Makes a change, and returns once it is on disk.
     *
     * @param change may be run more than once, so it must have no effect outside the transaction
     */
    public <T> T write(Function<Transaction, T> change) {
        return writer.submit(change);
    }

    /** {@link #write} for a change with no result. */
    public void change(Consumer<Transaction> change) {
        writer.submit(transaction -> {
            change.accept(transaction);
            return true;
        });
    }

    /** Runs one statement that every node sees at once, without waiting for a sync: a kill may lose it. */
    public void changeUnsynced(Consumer<Handle> statement) {
        read(handle -> {
            statement.accept(handle);
            return true;
        });
    }

    /** Says why the database cannot be used now, if it cannot. */
    public Optional<String> problem() {
        try {
            readDurable(handle -> handle.select("SELECT COUNT(*) FROM revision")
                    .mapTo(int.class)
                    .one());
            return Optional.empty();
        } catch (RefusedException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /** Finishes the changes that are waiting, then disconnects. */
    @Override
    public void close() {
        writer.close();
        pool.close();
    }
}
