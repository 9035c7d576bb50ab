package dev.assay.adapters.persistence.database;

import com.zaxxer.hikari.pool.HikariPool;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.InvalidInputException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.jspecify.annotations.Nullable;

/** An open, migrated database. */
public final class Database implements AutoCloseable {
    private final Dialect dialect;
    private final Connections connections;
    private final Jdbi jdbi;
    private final Marks marks;
    private final GroupCommit writer;

    /** Makes a value of the row that a result stands at. */
    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private Database(Dialect dialect, Connections connections) {
        this.dialect = dialect;
        this.connections = connections;
        this.jdbi = jdbi(Jdbi.create(connections));
        this.marks = new Marks(this, !dialect.shared());
        try (Handle handle = jdbi.open()) {
            // What a killed server wrote may still be only in the system's cache.
            dialect.sync(handle);
            marks.load(handle);
        }
        this.writer = new GroupCommit(jdbi, dialect, connections::renew, marks::load);
    }

    /** The URL of the H2 database in a directory. */
    public static String h2Url(Path directory) {
        String file = directory.toAbsolutePath().resolve("assay").toString();
        if (file.contains(";")) {
            throw new InvalidInputException(directory + ": H2 cannot keep a database in a path that holds ';'");
        }
        return "jdbc:h2:file:" + file;
    }

    /** Connects, and brings the schema up to date. */
    public static Database open(String jdbcUrl) {
        Dialect dialect = Dialect.of(jdbcUrl);
        new Schema(dialect).migrate();
        Connections connections;
        try {
            connections = new Connections(dialect);
        } catch (HikariPool.PoolInitializationException e) {
            throw Failures.unusable(dialect, e);
        }
        try {
            return new Database(dialect, connections);
        } catch (RuntimeException e) {
            connections.close();
            throw Failures.unusable(dialect, e);
        }
    }

    /** By default an error quotes the values of its statement, and those may be secret. */
    static Jdbi jdbi(Jdbi plain) {
        plain.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        return plain;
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
        return durably(() -> read(query));
    }

    /** {@link #read} for one row by its key, in plain JDBC: JDBI takes three times as long as H2 does to find it. */
    public <T> Optional<T> lookUp(String select, Object key, RowReader<T> reader) {
        try (Connection connection = connections.openConnection();
                PreparedStatement statement = connection.prepareStatement(select)) {
            statement.setObject(1, key);
            try (ResultSet rows = statement.executeQuery()) {
                return rows.next() ? Optional.of(reader.read(rows)) : Optional.empty();
            }
        } catch (SQLException e) {
            throw Failures.translate(new UnableToExecuteStatementException(e, null));
        }
    }

    /** The same for {@link #readDurable}. */
    public <T> Optional<T> lookUpDurable(String select, Object key, RowReader<T> reader) {
        return durably(() -> lookUp(select, key, reader));
    }

    private <T> T durably(Supplier<T> query) {
        if (dialect.shared()) {
            return query.get();
        }
        long before = outages();
        T result = query.get();
        writer.awaitSync();
        if (outages() != before) {
            throw Failures.unavailable(null);
        }
        return result;
    }

    /** Runs any number of queries that all see the same moment, while changes go on. */
    public void readSnapshot(Consumer<Handle> queries) {
        read(handle -> {
            dialect.snapshot(handle, () -> queries.accept(handle));
            return true;
        });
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

    /** Says why the database cannot be used now, if it cannot. After a failed write, only a write can tell. */
    public Optional<String> problem() {
        try {
            writer.proveWritable();
            readDurable(handle -> handle.select("SELECT COUNT(*) FROM revision")
                    .mapTo(int.class)
                    .one());
            return Optional.empty();
        } catch (RefusedException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /** Takes one step in keeping the file small; call it every second. H2 frees old pages only when it writes. */
    public void tidy() {
        if (read(dialect::shrink)) {
            change(transaction -> {
                dialect.tidy(transaction.handle());
                GroupCommit.touch(transaction);
            });
        }
    }

    /** Counts the failures after which a change that was refused may be stored all the same. */
    long outages() {
        return writer.outages();
    }

    /** Finishes the changes that are waiting, then disconnects. */
    @Override
    public void close() {
        writer.close();
        connections.close();
    }

    /** Names the database, without any secret. */
    @Override
    public String toString() {
        return dialect.toString();
    }
}
