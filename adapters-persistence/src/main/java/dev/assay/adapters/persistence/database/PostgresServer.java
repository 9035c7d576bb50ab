package dev.assay.adapters.persistence.database;

import com.zaxxer.hikari.HikariConfig;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;

/** A PostgreSQL database. Any number of nodes share it, and a commit is on disk before anyone can see it. */
final class PostgresServer implements Dialect {
    static final String SCHEME = "jdbc:postgresql:";

    /** The driver repeats a URL that it cannot read, password and all, so it is given none. */
    private static final Pattern URL =
            Pattern.compile("jdbc:postgresql:(?://([\\w.:,\\[\\]-]*)/)?([^/?@&;=]*)(\\?.*)?");

    /** "ASSAY" in ASCII. */
    private static final long WRITER_LOCK = 0x4153534159L;

    private static final long SCHEMA_LOCK = WRITER_LOCK + 1;

    /** An asynchronous commit could lose a certificate that was handed out; stronger settings are left alone. */
    private static final String SYNCHRONOUS =
            "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'";

    private final String url;
    private final String place;

    PostgresServer(String jdbcUrl) {
        Matcher parts = URL.matcher(jdbcUrl);
        if (!parts.matches() || Driver.parseURL(jdbcUrl, null) == null) {
            throw new InvalidInputException("database: the URL must have the form"
                    + " jdbc:postgresql://HOST:PORT/DATABASE?user=USER&password=PASSWORD, with percent-encoded values");
        }
        this.url = jdbcUrl;
        this.place = Objects.requireNonNullElse(parts.group(1), "localhost") + "/" + Printable.of(parts.group(2));
    }

    @Override
    public boolean shared() {
        return true;
    }

    @Override
    public List<String> migrationLocations() {
        return List.of(Schema.COMMON_MIGRATIONS, "classpath:dev/assay/postgresql");
    }

    @Override
    public <T> Optional<T> inspect(Function<DataSource, T> look) {
        return Optional.of(alone(look));
    }

    /** Each migration is one transaction. */
    @Override
    public void alter(Consumer<DataSource> change) {
        alone(source -> {
            change.accept(source);
            Jdbi.create(source).useTransaction(PostgresServer::orderKeysByBytes);
            return true;
        });
    }

    @Override
    public void configure(HikariConfig config) {
        config.setJdbcUrl(url);
        config.addDataSourceProperty("ApplicationName", "assay");
        config.addDataSourceProperty("reWriteBatchedInserts", "true");
        config.addDataSourceProperty("connectTimeout", "5");
        config.addDataSourceProperty("socketTimeout", "60");
        config.addDataSourceProperty("tcpKeepAlive", "true");
        // The server's own words would quote the values of a statement that failed.
        config.addDataSourceProperty("logServerErrorDetail", "false");
        // Under a stricter default, a writer would not see what was committed while it waited for its turn.
        config.setConnectionInitSql("SET default_transaction_isolation = 'read committed'; " + SYNCHRONOUS);
    }

    /**
     * The nodes' writers take turns, so a change sees the same serial world as on H2: rate limits are exact, the audit
     * chain has no fork, and there is no deadlock. A node that freezes loses its turn after ten seconds.
     */
    @Override
    public void takeTurn(Handle handle) {
        handle.select(
                        "SELECT set_config('idle_in_transaction_session_timeout', '10s', true), pg_advisory_xact_lock(?)",
                        WRITER_LOCK)
                .map((row, context) -> true)
                .one();
    }

    @Override
    public void sync(Handle handle) {}

    @Override
    public boolean shrink(Handle handle) {
        return false;
    }

    @Override
    public void snapshot(Handle handle, Runnable reading) {
        handle.useTransaction(TransactionIsolationLevel.REPEATABLE_READ, same -> reading.run());
    }

    @Override
    public String toString() {
        return "the PostgreSQL database " + place;
    }

    /** Makes indexed text compare as it does on H2 and in Java, whatever the database's locale. */
    private static void orderKeysByBytes(Handle handle) {
        List<String> statements = handle.select("""
                SELECT DISTINCT format('ALTER TABLE %I ALTER COLUMN %I TYPE VARCHAR COLLATE "C"', c.relname, a.attname)
                FROM pg_index i
                JOIN pg_class c ON c.oid = i.indrelid
                JOIN pg_namespace n ON n.oid = c.relnamespace
                JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = ANY (i.indkey)
                JOIN pg_collation o ON o.oid = a.attcollation
                WHERE n.nspname = current_schema() AND o.collname = 'default'
                """).mapTo(String.class).list();
        statements.forEach(handle::execute);
    }

    /** Works on the schema while no other node does. These connections have no time limit: a migration may be long. */
    private <T> T alone(Function<DataSource, T> work) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(url);
        source.setLogServerErrorDetail(false);
        source.setReWriteBatchedInserts(true);
        try (Handle handle = Jdbi.open(source)) {
            String encoding =
                    handle.select("SHOW server_encoding").mapTo(String.class).one();
            if (!encoding.equals("UTF8")) {
                throw new InvalidInputException(
                        this + " has the encoding " + encoding + "; create it with ENCODING 'UTF8'");
            }
            handle.execute("SELECT pg_advisory_lock(?)", SCHEMA_LOCK);
            return work.apply(source);
        }
    }
}
