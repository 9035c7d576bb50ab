package dev.assay.adapters.persistence.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jdbi.v3.core.ConnectionFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The pool. While the database is away one caller at a time waits for it, and the others are refused at once. */
final class Connections implements ConnectionFactory, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Connections.class);
    private static final int SIZE = 10;
    private static final Duration WAIT = Duration.ofSeconds(5);

    private final Dialect dialect;
    private final HikariDataSource pool;
    private final AtomicBoolean away = new AtomicBoolean();
    private final AtomicBoolean trying = new AtomicBoolean();

    Connections(Dialect dialect) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("database");
        config.setMaximumPoolSize(SIZE);
        config.setConnectionTimeout(WAIT.toMillis());
        dialect.configure(config);
        this.dialect = dialect;
        this.pool = new HikariDataSource(config);
    }

    @Override
    public Connection openConnection() throws SQLException {
        boolean scout = away.get();
        if (scout && !trying.compareAndSet(false, true)) {
            throw new SQLException(dialect + " is away");
        }
        try {
            Connection connection = pool.getConnection();
            if (scout && away.compareAndSet(true, false)) {
                LOG.info("Connected to {} again", dialect);
            }
            return connection;
        } catch (SQLException e) {
            // With no cause, the pool was only busy.
            if (e.getCause() != null && away.compareAndSet(false, true)) {
                LOG.error("Lost {}: {}", dialect, Failures.reason(e.getCause()));
            }
            throw e;
        } finally {
            if (scout) {
                trying.set(false);
            }
        }
    }

    /** Replaces every connection. An H2 file that a failed write has closed is opened again that way. */
    void renew() {
        if (!pool.isClosed()) {
            pool.getHikariPoolMXBean().softEvictConnections();
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
